self.deprecationWorkflow.config = { workflow: [{ handler: 'silence', matchId: 'ember-views.partial' }] };
