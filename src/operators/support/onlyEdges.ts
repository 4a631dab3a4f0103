import { pipe, type MonoTypeOperatorFunction } from 'rxjs';
import { checkValues } from '../../checks/values';
import { defineOperator } from '../defineOperator';
import { edges, type Pressable } from './press';

/** Passes on each value that is a press (or a release), for the operator `name`. */
export function onlyEdges<T extends Pressable>(name: string, down: boolean): MonoTypeOperatorFunction<T> {
  const filtering = defineOperator<T>((context) => {
    const isEdge = edges(down);
    return (value) => {
      if (isEdge(value)) context.emit(value);
    };
  });
  return pipe(checkValues(name, 'button'), filtering);
}
