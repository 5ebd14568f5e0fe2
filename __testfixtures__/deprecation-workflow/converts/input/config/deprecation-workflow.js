window.deprecationWorkflow = window.deprecationWorkflow || {};

// Keep this sorted.
window.deprecationWorkflow.config = {
  workflow: [
    // Waiting for the router rewrite.
    { handler: 'log', matchMessage: /transitionTo/i },
    { handler: 'silence', matchId: 'ember.partial' },
  ],
};
