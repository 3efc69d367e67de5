import { Puzzle, type LucideIcon } from 'lucide-react';
import type { CheckedProject } from '../../../engine/index.ts';
import { isMadeOfEvents } from '../../../engine/internal.ts';
import { entryOf, namesOf } from '../../../sheets/dictionary.ts';
import { READY_MADE } from '../../../sheets/ready-made/index.ts';
import { titleFrom } from '../../../sheets/title.ts';
import { readyMadeFor } from './edits.ts';
import { COMMON, GROUPS } from './groups.ts';

/** A behavior as Add behavior lists it. */
export interface BehaviorOffer {
  readonly id: string;
  readonly title: string;
  readonly help: string;
  readonly group: string;
  /** A provider gives its icon by name. */
  readonly icon: LucideIcon | string;
}

export const OWN_GROUP = 'This project’s';
export const COMMON_GROUP = 'Common';

const ORDER = GROUPS.flatMap(({ members }) => namesOf(members));

function placed(id: string): Pick<BehaviorOffer, 'group' | 'icon'> | undefined {
  const group = GROUPS.find(({ members }) => entryOf(members, id));
  return group && { group: group.title, icon: entryOf(group.members, id) ?? group.icon };
}

/** Every behavior that a node can be given, group by group. */
export function behaviorOffers({ vocabulary, project }: CheckedProject): BehaviorOffer[] {
  const declared = [...vocabulary.behaviors].flatMap(([id, behavior]): BehaviorOffer[] => {
    const { title, help } = behavior;
    // A behavior that hides a provider's is listed under two keys, and a project writes its name.
    if (isMadeOfEvents(behavior))
      return id === title ? [{ id, title, help, group: OWN_GROUP, icon: placed(id)?.icon ?? Puzzle }] : [];
    const provider = vocabulary.providerOf(behavior);
    const group = GROUPS.find(({ providers }) => providers.includes(provider?.id ?? ''))?.title ?? provider?.title;
    return [{ id, title, help, group: group ?? 'Other', icon: provider?.icon ?? Puzzle, ...placed(id) }];
  });
  const readyMade = readyMadeFor(project)
    .filter((id) => !vocabulary.behaviors.has(id))
    .map((id) => ({
      id,
      title: titleFrom(id),
      help: `${entryOf(READY_MADE, id)?.help} Made of events that you can change.`,
      group: 'Other',
      icon: Puzzle,
      ...placed(id),
    }));
  const all = [...declared, ...readyMade];
  const groups = [...new Set([OWN_GROUP, ...GROUPS.map(({ title }) => title), ...all.map(({ group }) => group)])];
  const placeOf = ({ id }: BehaviorOffer): number => (ORDER.includes(id) ? ORDER.indexOf(id) : ORDER.length);
  return all.toSorted(
    (one, other) => groups.indexOf(one.group) - groups.indexOf(other.group) || placeOf(one) - placeOf(other),
  );
}

export type OfferSection = readonly [title: string, offers: readonly BehaviorOffer[]];

export function byGroup(offers: readonly BehaviorOffer[]): OfferSection[] {
  const titles = [...new Set(offers.map(({ group }) => group))];
  return titles.map((title) => [title, offers.filter(({ group }) => group === title)]);
}

/** Each of them once: the common ones first, and then the rest in their groups. */
export function commonFirst(offers: readonly BehaviorOffer[]): OfferSection[] {
  const common = COMMON.flatMap((id) => offers.filter((offer) => offer.id === id));
  const rest = byGroup(offers.filter((offer) => !common.includes(offer)));
  return common.length > 0 ? [[COMMON_GROUP, common], ...rest] : rest;
}
