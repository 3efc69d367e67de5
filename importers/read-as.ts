import * as v from 'valibot';

/** Validates a value, or throws an error that says what is wrong and where. `where` is a phrase such as "the map". */
export function readAs<Schema extends v.GenericSchema>(
  schema: Schema,
  value: unknown,
  where: string,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const field = v.getDotPath(issue);
  if (field === null) throw new Error(`Expected ${where} to be an object, in { }.`);
  if (issue.input === undefined) throw new Error(`“${field}” is missing from ${where}.`);
  throw new Error(`Expected ${issue.message} as “${field}” of ${where}, but found ${issue.received.slice(0, 40)}.`);
}
