self.deprecationWorkflow.config = { workflow: [] };
self.deprecationWorkflow.config.workflow.push(entry);
