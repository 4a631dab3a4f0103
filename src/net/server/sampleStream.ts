import type { Codec } from '../Codec';
import type { Row } from '../samples';
import { SAMPLES, SAMPLES_ACK } from '../transport/packet';
import type { Stream } from '../transport/Stream';

/** The stream of samples from a client to its server. */
export function sampleStream(codec: Codec): Stream<Row> {
  return {
    codec,
    fingerprint: codec.fingerprint,
    itemsKind: SAMPLES,
    ackKind: SAMPLES_ACK,
    canRestart: true,
  };
}
