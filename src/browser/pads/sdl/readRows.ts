import { parseRow, type SdlRow } from './parseRow';
import type { ReportLine } from './reporter';

/** The rows for one platform. As in SDL, a row replaces an earlier one with the same GUID and checksum. */
export function readRows(text: string, platform: string, report: ReportLine): SdlRow[] {
  const rows = new Map<string, SdlRow>();
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const content = line.trim();
    if (!content || content.startsWith('#')) continue;
    const row = parseRow(content, index + 1, (reason) => report(index + 1, reason));
    if (row?.platform !== platform) continue;
    const key = `${row.guid.text} ${row.guid.crc}`;
    if (row.enabled || !rows.has(key)) rows.set(key, row);
  }
  return [...rows.values()].sort((a, b) => a.line - b.line);
}
