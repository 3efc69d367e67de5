import { namesOf } from '../../../../sheets/dictionary.ts';
import type { Project } from '../../../../sheets/project.ts';
import { EVERYWHERE, type Mention } from '../../../../sheets/refactor/mention.ts';

/** A node can be made in any scene, so a setting that names a function means the one of that name in every sheet. */
export function withFunctionTies(project: Project, mention: Mention): Mention {
  const isSetting = mention.kind === 'functions' && mention.form === 'value';
  return isSetting ? { ...mention, ties: [...EVERYWHERE, ...namesOf(project.sheets)] } : mention;
}
