/** Apart from devices.ts, which every exported page carries. */
import * as v from 'valibot';
import { PAD_STYLES } from './devices.ts';
import { flag, number, text } from './schema-parts.ts';

export const deviceChangeSchema = v.union(
  [
    v.object({ pad: number, style: v.nullable(v.picklist(PAD_STYLES)) }),
    v.object({ pad: number, control: text, value: number }),
    v.object({ touch: number, at: v.nullable(v.strictTuple([number, number])), cancelled: v.optional(flag) }),
  ],
  '{ "pad", "style" }, { "pad", "control", "value" } or { "touch", "at" }',
);
