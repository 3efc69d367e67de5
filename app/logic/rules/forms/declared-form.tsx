import { useState } from 'react';
import { variableIn, type RuleMatch } from '../../../../engine/internal.ts';
import type { RuleList } from '../../../../sheets/rules.ts';
import { looksOfNodes } from '../../events/sentences/node-looks.ts';
import { piecesOf } from '../../events/sentences/template.ts';
import { Segmented } from '../../../ui/segmented.tsx';
import { setsAtPath } from '../reading/node-sets.ts';
import { methodNamed, methodOffers, propertyOffers } from '../reading/offers.ts';
import { memberAt } from '../reading/read-rule.ts';
import { withVariableRenamed } from '../rule-mentions.ts';
import { NameField, NodeField, SeveralField, TypedField, type MemberScope } from './controls.tsx';
import { FormFrame, reviewOf, type FormField, type FormProps } from './form-frame.tsx';
import { gapsIn, isMatch, membersOf, wildcardOf, type DeclaredDraft, type NodesDraft } from './item-draft.ts';
import { firstInputsOf, inputFields, memberFields, type FormState } from './member-fields.tsx';
import { tryOut } from './request.ts';

const asVariableName = (typed: string): string => typed.replaceAll(/[\s?]/g, '');

function nodesFields(
  { setting, draft: { declaration, nodes }, focused, change }: FormState,
  taken: readonly string[],
): FormField[] {
  const { symbols } = setting.checked;
  const set = (part: Partial<NodesDraft>) => change({ nodes: { ...nodes, ...part } });
  const isSearch = isMatch(declaration) && nodes.isMany;
  const modes = [
    { value: 'one', label: 'One node' },
    { value: 'many', label: isMatch(declaration) ? 'Search for nodes' : 'Every node of a type or group' },
  ];
  const groups = Array.from(symbols.names.keys(), (name) => ({
    label: name,
    value: name,
    looks: looksOfNodes(symbols, name),
  }));
  const autoFocus = focused === 'nodes';
  const control = (
    <div className="nodes-field">
      <Segmented
        label="Which nodes"
        value={nodes.isMany ? 'many' : 'one'}
        options={modes}
        onChange={(mode) => set({ isMany: mode === 'many' })}
      />
      {nodes.isMany ? (
        <SeveralField
          label="Types and groups"
          choices={groups}
          value={nodes.groups}
          autoFocus={autoFocus}
          onChange={(chosen) => set({ groups: chosen })}
        />
      ) : (
        <NodeField
          label="Node"
          setting={setting}
          takesWildcards
          value={nodes.one}
          autoFocus={autoFocus}
          onChange={(one) => set({ one, groups: [] })}
        />
      )}
    </div>
  );
  if (!isSearch) return [{ id: 'nodes', label: 'Node', control }];
  const range = declaration.ranges === 'all' ? 'all nodes' : 'the children of the running node';
  const name = { label: 'Call it', value: wildcardOf(nodes, taken), autoFocus: focused === 'wildcard' };
  return [
    {
      id: 'nodes',
      label: 'Node',
      control,
      hint: nodes.groups.length === 0 ? `With none ticked, it searches ${range}.` : undefined,
    },
    {
      id: 'wildcard',
      label: name.label,
      hint: 'A wildcard: later conditions and the actions know what was found by this name.',
      control: <TypedField {...name} before="?" onChange={(typed) => set({ wildcard: asVariableName(typed) })} />,
    },
  ];
}

/** A method is told from a property by its brackets. */
function readingFields(state: FormState, { data = 'any' }: RuleMatch): FormField[] {
  const { setting, draft, sets, focused, change } = state;
  const { checked, environment } = setting;
  const suits = (type = 'any') => data === 'any' || type === 'any' || type === data;
  const choices = [
    ...propertyOffers(checked, environment, sets).filter(({ holds }) => suits(holds?.type)),
    ...methodOffers(environment, sets, 'value')
      .filter(({ returns }) => returns && suits(returns.type))
      .map(({ id }) => ({ label: `${id}()`, value: `${id}()` })),
  ];
  function choose(chosen: string): void {
    const reading = chosen.replace(/\(\)$/, '');
    change({
      reading,
      inputs: reading === chosen ? undefined : firstInputsOf(methodNamed(environment, reading, 'value'), setting),
    });
  }
  const method = draft.inputs && methodNamed(environment, draft.reading, 'value');
  const value = draft.inputs ? `${draft.reading}()` : draft.reading;
  const control = (
    <NameField label="Property" choices={choices} value={value} autoFocus={focused === 'reading'} onChange={choose} />
  );
  return [
    { id: 'reading', label: 'Property', control, hint: method?.help },
    ...inputFields('inputs', method?.inputs ?? [], draft.inputs ?? [], state, (inputs) => change({ inputs })),
  ];
}

/** In the order of the sentence, with the nodes first, since what the rest can be depends on them. */
function fieldsOf(state: FormState, taken: readonly string[]): FormField[] {
  const { draft, focused, change } = state;
  const { declaration } = draft;
  const slots = piecesOf(declaration.sentence, () => true).flatMap((piece) => ('slot' in piece ? piece.slot : []));
  const members = declaration.members.toSorted((one, other) => slots.indexOf(one.name) - slots.indexOf(other.name));
  const match = isMatch(declaration) ? declaration : undefined;
  const keep = { label: 'Keep it as', value: draft.data, autoFocus: focused === 'data' };
  const data = {
    id: 'data',
    label: keep.label,
    hint: 'A name for the value that it saw, for later conditions and the actions.',
    control: (
      <TypedField
        {...keep}
        before="?"
        placeholder="Optional"
        onChange={(typed) => change({ data: asVariableName(typed) })}
      />
    ),
  };
  return [
    ...nodesFields(state, taken),
    ...(match?.reads ? readingFields(state, match) : []),
    ...members.flatMap((member) => memberFields(member, state)),
    ...(match?.data ? [data] : []),
  ];
}

function setsOf({ isMany, one, groups }: NodesDraft, { checked, list, scope }: MemberScope): readonly string[] {
  if (isMany) return groups;
  const name = variableIn(one);
  if (name === undefined) return setsAtPath(checked.symbols, list, one);
  return scope.flatMap((local) => (local.name === name ? (local.set ?? []) : []));
}

interface DeclaredFormProps extends FormProps {
  setting: MemberScope;
  initial: DeclaredDraft;
  /** The member whose field takes the focus. */
  at?: number;
}

/** The form of any match or action that a provider declares. */
export function DeclaredForm({ setting, initial, at, ...props }: DeclaredFormProps) {
  const { checked, environment, scope } = setting;
  const { request } = props;
  const [draft, setDraft] = useState(initial);
  const change = (part: Partial<DeclaredDraft>) => setDraft((old) => ({ ...old, ...part }));
  const taken = [...scope.map(({ name }) => name), ...checked.symbols.names.keys(), ...environment.variables.keys()];
  const members = membersOf(draft, taken);
  const gaps = gapsIn(draft);
  const core = members.map(({ json }) => json);
  const json = draft.isInverted ? ['NOT', core] : core;
  const review = reviewOf(checked, request, json);

  const [first] = useState(() => {
    const isChoosing = initial.nodes.isMany && initial.nodes.groups.length === 0;
    const value = initial.declaration.members.find(({ kind }) => !['path', 'choice', 'parameters'].includes(kind));
    const own = value && `member ${value.name}`;
    return members[at ?? -1]?.field || (isChoosing ? 'nodes' : ([...gaps.keys()][0] ?? own ?? 'nodes'));
  });
  const state = { setting, draft, sets: setsOf(draft.nodes, setting), focused: draft === initial ? first : '', change };

  /** A wildcard or data variable that gets another name here gets it in the whole rule. */
  function withNamesFollowed(list: RuleList): RuleList {
    const { index } = tryOut(request, json);
    const renamings = [
      [draft.nodes.isMany ? initial.nodes.wildcard : undefined, draft.nodes.wildcard],
      [initial.data, draft.data],
    ];
    return renamings.reduce((before, [from, to]) => {
      const rule = before.Rules[index];
      if (!rule || !from || !to || from === to || setting.tints.has(to)) return before;
      return { ...before, Rules: before.Rules.with(index, withVariableRenamed(checked, request.name, rule, from, to)) };
    }, list);
  }

  return (
    <FormFrame
      {...props}
      checked={checked}
      heading={draft.declaration}
      review={review}
      fields={fieldsOf(state, taken).map((field) => ({ ...field, gap: gaps.get(field.id) }))}
      fieldOf={({ path }) => members[(review.row && memberAt(review.row, path)) ?? -1]?.field}
      inversion={
        isMatch(draft.declaration)
          ? { value: draft.isInverted, onCommit: (isInverted) => change({ isInverted }) }
          : undefined
      }
      onSubmit={() => request.onDone(request.place(withNamesFollowed(request.list), json))}
    />
  );
}
