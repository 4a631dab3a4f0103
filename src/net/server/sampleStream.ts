import type { Codec } from '../Codec';
import type { Row } from '../samples';
import { SAMPLES, SAMPLES_RECEIPT } from '../transport/packet';
import type { Stream } from '../transport/Stream';

/** From a client to its server. */
export function sampleStream(codec: Codec): Stream<Row> {
  return { codec, fingerprint: codec.fingerprint, itemsKind: SAMPLES, receiptKind: SAMPLES_RECEIPT };
}
