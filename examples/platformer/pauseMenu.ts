import { Observable, Subscription } from 'rxjs';
import type { ActionSetOf } from 'rx-input';
import { createControlsScreen, createMenu } from 'rx-input/ui';
import { byId, clicks } from '../shared/page';
import { OPTIONS, type controls } from './controls';

/** Shows the menu while subscribed, and completes when the player resumes. */
export function pauseMenu(set: ActionSetOf<typeof controls>): Observable<never> {
  return new Observable((subscriber) => {
    const panel = byId('pause');
    panel.hidden = false;
    const menu = createMenu(panel, set.actions.menu);
    const open = new Subscription(() => {
      menu.dispose();
      panel.hidden = true;
    });
    const resume = (): void => subscriber.complete();
    const showControls = (): void => {
      const screen = createControlsScreen(set, {
        actions: Object.values(set.actions.play),
        options: OPTIONS,
      });
      open.add(() => screen.dispose());
    };

    const { pause } = set.actions.play;
    open.add(set.pushMap('menu', { exclusive: true, except: [pause] }));
    open.add(pause.performed$.subscribe(resume));
    open.add(menu.canceled$.subscribe(resume));
    open.add(clicks('resume').subscribe(resume));
    open.add(clicks('controls').subscribe(showControls));
    return open;
  });
}
