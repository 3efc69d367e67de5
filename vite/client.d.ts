// TypeScript reads a plain import of a project as the JSON that it is, unless `resolveJsonModule` is off.
declare module '*.playsheet.json' {
  const project: import('playsheet').Project;
  export default project;
}

declare module '*.playsheet.json?project' {
  const project: import('playsheet').Project;
  export default project;
}
