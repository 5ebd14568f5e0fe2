self.deprecationWorkflow.config = {
  workflow: [
    { handler: 'silence', matchId: 'ember-views.event-dispatcher.mouseenter-leave-move' },
    { handler: 'throw', matchId: 'ember.partial' },
  ],
};
