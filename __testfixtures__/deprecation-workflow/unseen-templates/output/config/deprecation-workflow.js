self.deprecationWorkflow.config = { workflow: [{ handler: 'silence', matchId: 'this-property-fallback' }] };
