import { methodsOf } from '../../../../engine/internal.ts';
import { extractFunction, runOfSteps } from '../../../../sheets/edits/gather.ts';
import { inserted } from '../../../../sheets/edits/insert.ts';

import { parseSignature } from '../../../../sheets/lines/parse.ts';
import { printName } from '../../../../sheets/lines/print.ts';
import type { FunctionBlock } from '../../../../sheets/project.ts';
import { getChecked } from '../../../core/document/checked.ts';
import { freeName } from '../../../core/document/names.ts';
import { edit } from '../../../core/document/store.ts';
import { askName } from '../../../ui/ask-name.tsx';
import { showDialog } from '../../../ui/dialogs.tsx';
import { toast } from '../../../ui/toasts.tsx';
import { FunctionForm, signatureOf, type FunctionHead } from '../forms/function-form.tsx';
import { extractionOf } from './extraction.ts';
import { withHead } from './function-head.ts';
import { gapForTopBlock } from './placing.ts';
import type { SheetSession } from './session.ts';

function functionNames({ home }: SheetSession): string[] {
  const environment = home.environmentIn(getChecked());
  if (home.sheet !== undefined) return [...environment.functions.keys()];
  const own = methodsOf(environment).filter(
    ({ owner }) => owner.section === home.holder?.section && owner.name === home.holder.name,
  );
  return own.map(({ name }) => name);
}

export function addFunction(session: SheetSession): void {
  const taken = functionNames(session);
  function add(head: FunctionHead): undefined {
    session.apply('Add function', inserted(session.sheet, gapForTopBlock(session), [{ function: signatureOf(head) }]));
  }
  session.focus();
  showDialog((close) => (
    <FunctionForm
      title="Add function"
      action="Add"
      initial={{ name: freeName('doSomething', taken), inputs: [] }}
      taken={taken}
      onSubmit={add}
      onClose={close}
    />
  ));
}

export function editFunction(session: SheetSession, block: string, { function: text }: FunctionBlock): void {
  const pointer = `${block}/function`;
  const parsed = parseSignature(text);
  if (!parsed.ok) return session.startTyping({ pointer, label: 'Edit function' });
  const { name, inputs } = parsed.syntax;
  const initial = {
    name: name.name,
    inputs: inputs.map((input, was) => ({ name: input.name.name, type: input.type.name, was })),
  };
  const opened = session.sheet;
  function save(head: FunctionHead): string | undefined {
    if (session.sheet !== opened) return 'The sheet has changed meanwhile. Cancel, and open the function again.';
    const result = withHead(getChecked(), session.pathOf(pointer), initial, head);
    if ('refusal' in result) return result.refusal;
    edit('Edit function', () => result.project);
    return undefined;
  }
  showDialog((close) => (
    <FunctionForm
      title="Edit function"
      action="Save"
      initial={initial}
      taken={functionNames(session).filter((other) => other !== initial.name)}
      onSubmit={save}
      onClose={close}
    />
  ));
}

export async function extractSelection(session: SheetSession): Promise<void> {
  const { sheet } = session;
  const run = runOfSteps(sheet, session.selected);
  if (!run) return toast('Select one event, or steps that follow each other in one list.');
  const extraction = extractionOf(getChecked(), session.home.holder ?? session.name, sheet, run);
  if ('refusal' in extraction) return toast(extraction.refusal);
  // A function of a behavior or a type has `self` without asking for it.
  const hasSelf = session.home.sheet === undefined;
  const { steps } = extraction;
  const inputs = extraction.inputs.filter((input) => !hasSelf || input.name !== 'self');
  const taken = functionNames(session);
  const { vocabulary } = getChecked();
  const name = await askName({
    title: 'Extract a function',
    description: `A call takes the place of these steps${inputs.length > 0 ? `, and passes ${inputs.map(({ given }) => given).join(', ')}` : ''}.`,
    initial: freeName('doSomething', taken),
    action: 'Extract',
    validate: (wanted) =>
      taken.includes(wanted) || vocabulary.named(wanted).length > 0 ? 'That name is in use.' : undefined,
  });
  if (name === undefined) return;
  if (session.sheet !== sheet) return toast('The sheet changed meanwhile. Select the steps again.');
  const call = `${hasSelf ? 'self.' : ''}${printName(name)}(${inputs.map(({ given }) => given).join(', ')})`;
  session.apply(
    'Extract function',
    extractFunction(sheet, run, call, { function: signatureOf({ name, inputs }), do: steps }),
  );
}
