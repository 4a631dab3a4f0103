// Runs in the page: the controls that the screen is tried with.
import * as rx from 'rx-input';
import { controls as arena } from '../../../examples/arena/controls';
import { controls as duel } from '../../../examples/duel/controls';
import { OPTIONS, controls as platformer } from '../../../examples/platformer/controls';

const both = (desk, pad, options) => rx.button([desk, `<Gamepad>/${pad}`].flat(), options);

const shooter = rx.defineControls({
  maps: {
    play: {
      move: rx.vector2([rx.wasd, rx.arrows, '<Gamepad>/leftStick']),
      look: rx.vector2(['<Mouse>/delta', '<Gamepad>/rightStick'], {
        processors: [rx.scaleVector2(), rx.invertVector2(false, false)],
      }),
      fire: both('<Mouse>/leftButton', 'rightTrigger'),
      aim: both('<Mouse>/rightButton', 'leftTrigger'),
      jump: both('<Keyboard>/space', 'buttonSouth'),
      crouch: both(['<Keyboard>/c', '<Keyboard>/leftCtrl'], 'buttonEast'),
      reload: both('<Keyboard>/r', 'buttonWest'),
      interact: both('<Keyboard>/e', 'buttonNorth', { interactions: [rx.hold(400)] }),
      pause: both('<Keyboard>/p', 'start'),
    },
  },
});

export const GAMES = {
  shooter: {
    controls: shooter,
    options: [
      {
        label: 'Look speed',
        action: 'look',
        option: ['scaleVector2:x', 'scaleVector2:y'],
        min: 0.2,
        max: 3,
        step: 0.1,
      },
      { label: 'Dead zone', option: 'deadzoneMin', max: 0.5 },
      { label: 'Invert look', action: 'look', option: 'invertVector2:invertY' },
      { label: 'Aim stays on', action: 'aim', option: 'toggle' },
    ],
  },
  platformer: { controls: platformer, options: OPTIONS },
  arena: { controls: arena },
  duel: { controls: duel },
};

/** By the English text. */
export const GERMAN = {
  Controls: 'Steuerung',
  Done: 'Fertig',
  Cancel: 'Abbrechen',
  'Keyboard and mouse': 'Tastatur und Maus',
  Pad: 'Gamecontroller',
  Move: 'Fortbewegung',
  Look: 'Kamerasteuerung',
  Fire: 'Primärwaffe abfeuern',
  Aim: 'Zielvorrichtung',
  Jump: 'Springen',
  Crouch: 'Niederkauern',
  Reload: 'Munitionsnachschub',
  Interact: 'Gegenstandsinteraktion',
  Pause: 'Spielunterbrechung',
  Space: 'Leertaste',
  'Left Ctrl': 'Strg links',
  'Hold {0}': '{0} halten',
  Options: 'Einstellungen',
  'Look speed': 'Blickgeschwindigkeit',
  'Dead zone': 'Analogstick-Totbereich',
  'Invert look': 'Blickrichtungsumkehr',
  'Aim stays on': 'Zielvorrichtung umschalten',
  'Reset all': 'Alles zurücksetzen',
  'Put every control and option back as it was?':
    'Sämtliche Tastenbelegungen und Einstellungen zurücksetzen?',
  Select: 'Auswählen',
  Back: 'Zurück',
  Remove: 'Entfernen',
  Reset: 'Zurücksetzen',
};
