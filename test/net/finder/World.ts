import { Subject, takeUntil } from 'rxjs';
import { FrameScheduler } from 'rx-input';
import { createBadLink } from 'rx-input/testing';
import { Player, createWire } from './Player';

const TICK = 1000 / 60;
const PASSING = ['outage', 'burst', 'oneWayBurst', 'hidden'];

function seededRandom(seed) {
  let state = seed + 1;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/** Machines with clocks of their own, the players at them, and the links between them. */
export class World {
  now = 0;
  /** Those of the running match, each with its `start` and `end`. */
  incidents = [];
  #links = new Map();

  /** `countPlayers` tells how many sit at a machine. */
  constructor(scenario, countPlayers) {
    const random = seededRandom(scenario.seed);
    this.scenario = scenario;
    // Each machine runs its own copy of the game's code.
    this.machines = scenario.machines.map((traits, index) => {
      const { controls, wire } = createWire(scenario.wire, scenario.cheats && index > 0);
      const scheduler = new FrameScheduler();
      const length = countPlayers(traits, index);
      const players = Array.from({ length }, () => new Player(scheduler, controls, scenario.wire, random));
      return { ...traits, index, wire, scheduler, players, due: 0, steps: 0, gone: false };
    });
  }

  /** The end at `from` of the link to `to`. */
  link(from, to) {
    const key = Math.min(from, to) * 8 + Math.max(from, to);
    const { link: conditions, seed } = this.scenario;
    if (!this.#links.has(key))
      this.#links.set(key, {
        bad: createBadLink({ ...conditions, seed: seed * 64 + key }),
        closed: new Subject(),
        ends: {},
      });
    const { bad, closed, ends } = this.#links.get(key);
    const end = bad.ends[Number(from > to)];
    ends[from] ??= {
      packets$: end.packets$.pipe(takeUntil(closed)),
      send: (packet) => void (this.#isCut(from, to) || end.send(packet)),
    };
    return ends[from];
  }

  /** Lays the scenario's incidents out from now on, once all machines have started. Gives when the last has ended. */
  planIncidents() {
    const { incidents, timeout, machines } = this.scenario;
    let time = this.now + Math.max(...machines.map(({ start }) => start));
    this.incidents = incidents.map(({ kind, after, share, who, other }) => {
      const start = time + after;
      const passes = PASSING.includes(kind);
      time = start + (passes ? Math.round(share * timeout) : 0);
      const a = who % machines.length;
      const b = (a + 1 + (other % (machines.length - 1))) % machines.length;
      return { kind, a, b, start, end: passes ? time : Infinity };
    });
    return time;
  }

  get lastingIncidents() {
    return this.incidents.filter(({ end }) => end === Infinity);
  }

  /** Calls `step` for each step that a machine makes. `onLeave` is for a machine that leaves of its own accord. */
  run(ticks, step, { onLeave, afterTick } = {}) {
    for (const end = this.now + ticks; this.now < end; this.now++) {
      for (const incident of this.incidents) if (incident.start === this.now) this.#begin(incident, onLeave);
      for (const machine of this.machines) {
        if (machine.gone || this.#isHidden(machine)) continue;
        machine.due += (machine.hz + machine.drift * Math.sin(this.now / 50 + machine.index)) / 60;
        for (; machine.due >= 1; machine.due--) step(machine);
      }
      for (const { bad } of this.#links.values()) bad.step();
      afterTick?.();
    }
  }

  tickInput(machine) {
    machine.scheduler.tick(this.now * TICK);
  }

  /** Between two matches, the players fidget and nothing takes samples. */
  showMenu() {
    const { length, ticks } = this.scenario.menu;
    this.run(length, (machine) => this.idle(machine, ticks));
  }

  idle(machine, ticks) {
    for (const player of machine.players) player.act(0);
    if (ticks) this.tickInput(machine);
  }

  #begin({ kind, a, b }, onLeave) {
    const machine = this.machines[a];
    if (kind === 'leave' && !machine.gone) onLeave(machine);
    if (kind === 'leave' || kind === 'vanish') machine.gone = true;
    if (kind === 'close') this.#links.get(Math.min(a, b) * 8 + Math.max(a, b))?.closed.next(0);
  }

  #isHidden({ index }) {
    return this.incidents.some((each) => each.kind === 'hidden' && each.a === index && this.#isOn(each));
  }

  #isOn({ start, end }) {
    return this.now >= start && this.now < end;
  }

  #isCut(from, to) {
    return this.incidents.some((incident) => {
      if (!this.#isOn(incident)) return false;
      const { kind, a, b } = incident;
      if (kind === 'outage') return from === a || to === a;
      if (kind === 'deaf') return to === a;
      if (kind === 'mute') return from === a;
      if (kind === 'oneWayBurst' || kind === 'oneWayBreak') return from === a && to === b;
      return (
        ['burst', 'break', 'close'].includes(kind) && ((from === a && to === b) || (from === b && to === a))
      );
    });
  }
}
