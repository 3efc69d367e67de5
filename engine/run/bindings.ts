import { isError } from '../../sheets/diagnostic.ts';
import { toPointer } from '../../sheets/pointer.ts';
import { bindingsOf, checkBinding, type PlacedBinding } from '../check/bindings.ts';
import type { Environment } from '../check/unit.ts';
import type { GameNode } from '../values/node.ts';
import type { Machine } from './machine.ts';
import { EventRunner } from './runner.ts';

/**
 * Compiles a scene's property bindings on demand. A node holds its bindings as text, so they can change as the game
 * runs.
 */
export class BindingCompiler {
  private readonly machine: Machine;
  private readonly environment: Environment;
  private declared: readonly PlacedBinding[] | undefined;

  constructor(machine: Machine, environment: Environment) {
    this.machine = machine;
    this.environment = environment;
  }

  compile(target: string, expression: string): (node: GameNode) => void {
    const { machine } = this;
    const path = this.placeOf(target, expression);
    const { routine, remarks } = checkBinding(this.environment, { target, expression });
    const error = remarks.diagnostics.find(isError);
    if (error) return () => machine.game.report(`The binding of "${target}" cannot run here. ${error.message}`, path);
    const runner = new EventRunner(machine, { routine, path, group: undefined }, { isOn: true });
    return (node) => {
      machine.beginTurn();
      runner.call(node);
    };
  }

  private placeOf(target: string, expression: string): string {
    const { project, scene } = this.machine.game;
    this.declared ??= bindingsOf(project, this.environment.vocabulary).filter(
      ({ path }) => path[0] === 'types' || path[1] === scene,
    );
    return toPointer(
      this.declared.find((each) => each.target === target && each.expression === expression)?.path ?? [],
    );
  }
}
