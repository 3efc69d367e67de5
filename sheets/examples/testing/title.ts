/** An example as it is once its title has been shown. */
export function pastTitle(project) {
  return { ...project, variables: { ...project.variables, hasBegun: true } };
}
