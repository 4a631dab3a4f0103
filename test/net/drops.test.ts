import { Subject, takeUntil } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { HELD, PRESS, RELEASE, UP, commonFrames, createMatch, sample, times, told, wire } from './support';

test.each([
  [2, 'leaves'],
  [3, 'leaves'],
  [3, 'vanishes'],
])('among %i, a peer that %s with a button held releases it in its first absent frame', (count, how) => {
  const match = createMatch(count, { delay: 2, options: () => ({ timeout: 20 }) });
  match.play(10, (player, step) => sample({ fire: step ? HELD : PRESS, move: { x: 1, y: 0 } }));
  if (how === 'leaves') match.peers[1].session.dispose();
  match.play(60, (player) => player !== 1 && wire.rest);
  const { confirmed } = match.peers[0];
  const first = confirmed.findIndex(({ absent }) => absent.length);
  expect(
    confirmed.slice(first - 1, first + 2).map(({ samples }) => [samples[1].fire, samples[1].move.x]),
  ).toEqual([
    [HELD, 1],
    [RELEASE, 0],
    [UP, 0],
  ]);
});

describe('when links break', () => {
  /** Gives the groups that go on together. `a>b` loses all packets from a to b, and `a-b` those of both ways. */
  function groupsAfter(count, cuts, { closes = false } = {}) {
    const isCut = (from, to) =>
      [`${from}>${to}`, `${from}-${to}`, `${to}-${from}`].some((cut) => cuts.includes(cut));
    const closing = new Subject();
    const match = createMatch(count, {
      delay: 2,
      jitter: 2,
      options: () => ({ timeout: 40 }),
      filter: (packet, from, to) => (match.steps >= 20 && isCut(from, to) ? undefined : packet),
      incoming: (packets$, from, to) =>
        closes && isCut(from, to) ? packets$.pipe(takeUntil(closing)) : packets$,
    });
    match.play(20);
    closing.next(0);
    match.play(130);
    const groups = Object.entries(
      match.peers.reduce((byName, peer) => {
        const { absent } = peer.confirmed.at(-1);
        const name = times(count, Number)
          .filter((player) => !absent.includes(player))
          .join('');
        return { ...byName, [name]: [...(byName[name] ?? []), peer] };
      }, {}),
    );
    for (const [name, peers] of groups) {
      expect([peers.length, new Set(commonFrames(peers)).size]).toEqual([name.length, 1]);
      expect(peers[0].session.confirmedFrame).toBeGreaterThan(40);
    }
    return groups
      .map(([name]) => name)
      .sort()
      .join(' ');
  }

  test.each([
    [3, '0-1', '02 1'],
    [3, '1>2', '01 2'],
    [3, '2>1', '01 2'],
    [4, '0-1', '023 1'],
    [4, '1-2', '013 2'],
    [4, '0>3', '012 3'],
    [4, '0-1 0-2', '0 123'],
    [4, '1>0 2>0', '0 123'],
    [4, '0>1 0>2 0>3', '0 123'],
    [4, '0-1 2-3', '02 1 3'],
    [4, '0-2 0-3 1-2 1-3', '01 23'],
  ])('among %i, %s leaves the groups %s', (count, cuts, groups) => {
    expect(groupsAfter(count, cuts.split(' '))).toBe(groups);
  });

  test.each([
    ['1-2', '013 2'],
    ['0-1 0-2 0-3', '0 123'],
  ])('closing %s among four leaves the groups %s', (cuts, groups) => {
    expect(groupsAfter(4, cuts.split(' '), { closes: true })).toBe(groups);
  });

  test('the game can tell whom it waits for, and all are told why one has gone', () => {
    const filter = (packet, from, to) => (match.steps > 10 && from === 1 && to === 2 ? undefined : packet);
    const match = createMatch(3, { filter, options: () => ({ timeout: 40 }) });
    const waitingFor = () => match.peers.map(({ session }) => session.waitingFor);
    match.play(10);
    expect(waitingFor()).toEqual([[], [], []]);
    match.play(30);
    expect(waitingFor()).toEqual([[2], [2], [1]]);
    match.play(60);
    expect(told(match.peers[0])).toEqual([expect.stringContaining('player 2 cannot reach player 1')]);
  });
});
