// What the rest of the tool asks of git.
export { commitSteps } from './git/commit.js';
export { checkRepositories } from './git/guard.js';
export { repositoryOf } from './git/repository.js';
