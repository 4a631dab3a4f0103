import { fromEvent, map, startWith, type Observable } from 'rxjs';

export function byId<T extends HTMLElement = HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

/** An observer that shows each value as an element's text. */
export function show(id: string): (value: unknown) => void {
  return (value) => (byId(id).textContent = String(value));
}

export function clicks(id: string): Observable<HTMLInputElement> {
  const element = byId<HTMLInputElement>(id);
  return fromEvent(element, 'click').pipe(map(() => element));
}

export function checked(id: string): Observable<boolean> {
  return clicks(id).pipe(
    startWith(byId<HTMLInputElement>(id)),
    map((box) => box.checked),
  );
}

/** Whether `npm start` serves the page. The manual's site has the examples without their server. */
export const hasServer = import.meta.env.DEV;

export function socketUrl(name: string): string {
  return `${location.origin.replace('http', 'ws')}/ws/${name}`;
}
