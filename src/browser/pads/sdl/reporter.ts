import { isDev, warn } from '../../../checks/dev';

export type ReportLine = (lineNumber: number, reason: string) => void;

/** A web page that was fetched in place of the file has hundreds of bad lines. */
const MAX_WARNINGS = 20;

/** Reports each reason for a line once, to `onBadLine` or else as a warning. */
export function createReporter(onBadLine: ReportLine | undefined): ReportLine {
  const reported = new Set<string>();
  return (lineNumber, reason) => {
    const message = `line ${lineNumber}: ${reason}`;
    if (reported.has(message)) return;
    reported.add(message);
    if (onBadLine) onBadLine(lineNumber, reason);
    else if (isDev() && process.env.NODE_ENV !== 'production') {
      if (reported.size <= MAX_WARNINGS) warn(`sdlMappings: ${message}`);
      if (reported.size === MAX_WARNINGS + 1)
        warn('sdlMappings: there is more. Pass onBadLine to get it all.');
    }
  };
}
