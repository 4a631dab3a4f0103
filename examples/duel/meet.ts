import { Observable } from 'rxjs';
import { dataChannelLink, type Link } from 'rx-input/net';
import { socketUrl } from '../shared/page';

export interface Meeting {
  /** 0 for the one who came first, and 1 for the other. */
  readonly side: number;
  readonly link: Link;
  hangUp(this: void): void;
}

interface Signal {
  readonly side?: number;
  readonly description?: RTCSessionDescriptionInit;
}

/** Has the server introduce us to another tab. Emits and completes once WebRTC has connected the two. */
export function meet(route: string): Observable<Meeting> {
  return new Observable((subscriber) => {
    // Across the internet, name your own STUN and TURN servers here, as `iceServers`.
    const connection = new RTCPeerConnection();
    const link = dataChannelLink(connection);
    const socket = new WebSocket(socketUrl(route));
    const fail = (message: string): void => subscriber.error(new Error(message));
    let side = 0;
    // The other tab may be connected, and hang up on the server, before our `remoteDescription` is set.
    let hasDescription = false;

    // Side 0 makes the offer, and side 1 the answer.
    const onSignal = async (signal: Signal): Promise<void> => {
      side = signal.side ?? side;
      if (signal.description) {
        hasDescription = true;
        await connection.setRemoteDescription(signal.description);
      }
      if (signal.side === 0 || signal.description?.type === 'offer') await connection.setLocalDescription();
    };
    socket.onmessage = ({ data }) => onSignal(JSON.parse(data)).catch((error) => subscriber.error(error));
    socket.onclose = () => {
      if (!hasDescription) fail('The server or the other tab has gone.');
    };

    connection.onicegatheringstatechange = () => {
      const { iceGatheringState, localDescription: description } = connection;
      if (iceGatheringState !== 'complete') return;
      if (description?.sdp.includes('a=candidate')) socket.send(JSON.stringify({ description }));
      else fail('WebRTC finds no network on this machine.');
    };
    connection.onconnectionstatechange = () => {
      if (connection.connectionState === 'failed') fail('WebRTC finds no route to the other tab.');
      if (connection.connectionState !== 'connected') return;
      subscriber.next({ side, link, hangUp: () => connection.close() });
      subscriber.complete();
    };

    return () => {
      socket.close();
      if (connection.connectionState !== 'connected') connection.close();
    };
  });
}
