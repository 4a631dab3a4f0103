import { StrictMode, useCallback, useEffect, useState, useSyncExternalStore, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import {
  button,
  createActions,
  createInput,
  defineControls,
  directionName,
  toggle,
  vector2,
  wasd,
  type Action,
  type ActionSet,
} from 'rx-input';
import { byId } from '../shared/page';

const controls = defineControls({
  maps: {
    play: {
      move: vector2([wasd, '<Gamepad>/leftStick']),
      shield: button(['<Keyboard>/space', '<Gamepad>/buttonSouth']).pipe(toggle()),
    },
  },
});
type Play = ActionSet<typeof controls.maps>['actions']['play'];

/** An action is a store as it is: its `value` stays the same object until it changes. */
function useAction<T>(action: Action<T>): T {
  const subscribe = useCallback(
    (notify: () => void) => {
      const subscription = action.subscribe(notify);
      return () => subscription.unsubscribe();
    },
    [action],
  );
  return useSyncExternalStore(subscribe, () => action.value);
}

function Hud({ move, shield }: Play): ReactNode {
  const direction = useAction(move);
  const isShielded = useAction(shield);
  return (
    <>
      <output>
        Heading {directionName(direction)}, shield {isShielded ? 'on' : 'off'}
      </output>
      <svg className="stage" viewBox="-3 -1.5 6 3" height="280" aria-hidden>
        <circle r="1.3" fill={isShielded ? '#134e4a' : 'none'} stroke="#5eead4" strokeWidth="0.03" />
        <circle r="0.25" cx={direction.x} cy={-direction.y} fill="#fb923c" />
      </svg>
    </>
  );
}

function Game(): ReactNode {
  const [play, setPlay] = useState<Play>();
  // The effect makes the input and disposes of it, so StrictMode's second run leaves nothing behind.
  useEffect(() => {
    const input = createInput();
    setPlay(createActions(input, controls).actions.play);
    return () => input.dispose();
  }, []);
  return play && <Hud {...play} />;
}

createRoot(byId('root')).render(
  <StrictMode>
    <Game />
  </StrictMode>,
);
