import setupDeprecationWorkflow from 'ember-cli-deprecation-workflow';

// Keep this sorted.
setupDeprecationWorkflow({
  workflow: [
    // Waiting for the router rewrite.
    { handler: 'log', matchMessage: /transitionTo/i },
    { handler: 'throw', matchId: 'ember-views.partial' },
  ],
});
