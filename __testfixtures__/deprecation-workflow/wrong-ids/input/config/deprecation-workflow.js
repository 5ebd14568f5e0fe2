self.deprecationWorkflow.config = {
  workflow: [
    { handler: 'silence', matchId: 'action.mouseenter-leave-move' },
    { handler: 'silence', matchId: 'component.mouseenter-leave-move' },
    { handler: 'throw', matchId: 'ember.partial' },
  ],
};
