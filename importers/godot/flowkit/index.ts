/** Imports FlowKit's event sheets, and the variables and behaviors that it stores on nodes. */
import { scriptOf, type GodotFile } from '../values.ts';
import { addNodeBehaviors, readNodeVariables } from './node-metadata.ts';
import { translateSheetsOf } from './sheet.ts';
import { Translation, type FlowKitContext } from './translation.ts';

/** The most passes of type inference. Each builds on the one before, and real sheets need two or three. */
const MAX_ROUNDS = 12;

export function isFlowKitSheet({ scriptClass, main }: GodotFile): boolean {
  return main !== undefined && (scriptClass === 'FKEventSheet' || scriptOf(main) === 'event_sheet');
}

function learnVariables(translation: Translation): void {
  for (const phase of ['names', 'types', 'guesses'] as const) {
    translation.phase = phase;
    let findingsBefore = -1;
    for (let round = 0; round < MAX_ROUNDS && translation.findings !== findingsBefore; round++) {
      findingsBefore = translation.findings;
      for (const scene of translation.scenes) translateSheetsOf(translation, scene);
    }
  }
  translation.phase = 'done';
}

/** Adds to the scenes' events and nodes, and to the project's variables and input actions. */
export function importFlowKit(flowKitContext: FlowKitContext): void {
  const { scenes, project } = flowKitContext;
  const translation = new Translation(flowKitContext);
  for (const scene of scenes) for (const node of scene.nodes) readNodeVariables(translation, node);
  learnVariables(translation);
  for (const scene of scenes) {
    for (const block of translateSheetsOf(translation, scene)) scene.events.push(block);
    for (const node of scene.nodes) addNodeBehaviors(translation, node);
  }
  translation.system.declareIn(project);
  for (const [{ node }, variables] of translation.ofNodes) variables.declareIn(node);
}
