import setupDeprecationWorkflow from 'ember-cli-deprecation-workflow';

setupDeprecationWorkflow({
  workflow: [
    { handler: "throw", matchId: "attrs-arg-access" },
    { handler: "silence", matchId: "this-property-fallback" },
    { handler: "silence", matchId: "has-block-and-has-block-params" },
    { handler: "silence", matchId: "ember-global" },
    { handler: "silence", matchId: /^ember-glimmer/ },
    { handler: "silence", matchId: "ember-glimmer.with-syntax" },
  ],
});
