import { readFileSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import MiniSearch from 'minisearch';
import { OUT_FOLDER, PAGES_FOLDER } from './paths.ts';
import { indexOptions, searchOptions } from './search.ts';

/** What people type, the page that the first result must be on, and the answer that this page must hold. */
const QUESTIONS: readonly (readonly [question: string, page: string, answer: string])[] = [
  ['what is the name of the left shift key', 'keys', '<Keyboard>/leftShift'],
  ['ArrowUp', 'keys', '<Keyboard>/upArrow'],
  ['sensitivity slider', 'rebinding', 'setOption('],
  ['why is a press lost in a fixed step', 'troubleshooting', 'fixedSteps('],
  ['space clicks my button again', 'keyboard-and-mouse', 'does not click the button again'],
  ['click on the hud fires the weapon', 'keyboard-and-mouse', 'data-rx-input-ignore'],
  ['input is one frame late', 'troubleshooting', 'input.update()'],
  ['loop capped at 30 fps', 'time', 'input.update()'],
  ['controller not detected', 'troubleshooting', 'UnknownPadError'],
  ['change the dead zone', 'actions', 'deadzoneMin'],
  ['key repeat', 'recipes', 'repeatWhileHeld'],
  ['how do I let players remap keys', 'rebinding', 'rebind('],
  ['save bindings to localStorage', 'rebinding', 'storeOverrides('],
  ['rename an action and keep saved bindings', 'rebinding', 'formerly'],
  ['controller vibration', 'gamepads', 'rumble('],
  ['local multiplayer', 'players', 'createPlayers('],
  ['reproduce a bug from a recording', 'testing', 'toMarbles('],
  ['coyote time', 'recipes', 'bufferedPress('],
  ['stop the arrow keys from scrolling the page', 'keyboard-and-mouse', 'preventDefault'],
  ['mouse position on the canvas', 'keyboard-and-mouse', "units: 'canvas'"],
  ['on-screen joystick for mobile', 'widgets', 'createTouchControls('],
  ['supported browsers', 'hosts', 'Safari and iOS 15.4'],
  ['upgrading', 'changelog', '0.2.0'],
  ['bundle size', 'bundle-size', 'createBareInput('],
  ['is_action_just_pressed', 'godot', 'pressedThisFrame'],
  ['write a custom operator', 'operators', 'defineOperator'],
  ['withLatestFrom', 'rxjs', 'withLatestFrom('],
  ['await a button press', 'rxjs', 'firstValueFrom('],
  ['slow motion', 'time', 'clock.speed'],
  ['diagonal movement is faster', 'event-listeners', 'length 1 on a diagonal'],
  ['invert y axis', 'operators', 'invertVector2('],
  ['character keeps moving after alt tab', 'keyboard-and-mouse', 'no `blur` handler'],
  ['disable input while typing in chat', 'keyboard-and-mouse', 'set.disable('],
  ['detect if player is using keyboard or controller', 'players', 'schemeChanged$'],
  ['show xbox or playstation button icons', 'widgets', 'createIcon('],
  ['hold button to charge attack', 'recipes', "press('release')"],
  ['ctrl+s shortcut', 'keyboard-and-mouse', 'chord('],
  ['right click opens context menu', 'keyboard-and-mouse', '<Mouse>/rightButton'],
  ['fps mouse look', 'keyboard-and-mouse', 'pointerLock('],
  ['press any key to start', 'devices', '<Keyboard>/anyKey'],
  ['stick drift', 'troubleshooting', 'deadzoneMin'],
  ['analog trigger value', 'gamepads', "axis('<Gamepad>/rightTrigger')"],
  ['swipe gesture', 'operators', 'swipe('],
  ['azerty wasd', 'troubleshooting', 'ZQSD'],
  ['gamepad unplugged pause game', 'players', 'deviceLost$'],
  ['reset controls to default', 'rebinding', 'resetOverrides('],
  ['scroll wheel switch weapon', 'keyboard-and-mouse', '<Mouse>/scroll'],
  ['fighting game combo quarter circle', 'operators', 'combos('],
  ['rhythm game timing', 'recipes', 'getOutputTimestamp'],
  ['rts box select', 'recipes', 'select.started$'],
  ['toggle crouch', 'operators', 'toggle('],
];

/** Asks the built site's own search index each question, and describes those that it does not answer. */
export async function unansweredQuestions(): Promise<string[]> {
  const index = await loadIndex();
  return QUESTIONS.flatMap(([question, page, answer]) => {
    const first: string = index.search(question).at(0)?.id ?? 'nothing';
    if (!basename(first).startsWith(`${page}.html`))
      return `The search for "${question}" finds ${basename(first)} first, and not ${page}.html`;
    const hasAnswer = readFileSync(join(PAGES_FOLDER, `${page}.md`), 'utf8').includes(answer);
    return hasAnswer ? [] : `${page}.md does not answer "${question}": it lacks ${answer}`;
  });
}

async function loadIndex(): Promise<MiniSearch> {
  const chunks = join(OUT_FOLDER, 'assets/chunks');
  const name = readdirSync(chunks).find((file) => file.includes('localSearchIndex'))!;
  // In a browser, the page sets this for its scripts.
  Object.assign(globalThis, { siteBase: '/' });
  const { default: json } = await import(pathToFileURL(join(chunks, name)).href);
  return MiniSearch.loadJSON(json, { fields: ['title', 'titles', 'text'], ...indexOptions, searchOptions });
}
