import { toJsonSchema, type JsonSchema } from '@valibot/to-json-schema';
import { ruleListSchema } from './rules.ts';
import { behaviorSchema, graphSchema, projectSchemaWith, sheetFileSchema } from './schema.ts';
import type { Section } from './sections.ts';
import { testSchema } from './tests.ts';

// For the build and the editor only: the converter is no dependency of the runtime.

const SCHEMAS = {
  sheet: sheetFileSchema,
  behavior: behaviorSchema,
  rules: ruleListSchema,
  graph: graphSchema,
  test: testSchema,
};

export function jsonSchemaOf(kind: 'project' | keyof typeof SCHEMAS, sections: readonly Section[] = []): JsonSchema {
  const schema = toJsonSchema(kind === 'project' ? projectSchemaWith(sections) : SCHEMAS[kind], {
    // JSON has no number that is not finite.
    ignoreActions: ['finite'],
    overrideSchema: ({ valibotSchema }) =>
      valibotSchema.type === 'non_nullable' ? { type: ['number', 'string', 'boolean', 'array', 'object'] } : undefined,
  });
  return { title: `Playsheet ${kind}`, ...schema };
}
