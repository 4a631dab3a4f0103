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
  return (
    <output>
      Heading {directionName(useAction(move))}, shield {useAction(shield) ? 'on' : 'off'}
    </output>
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
