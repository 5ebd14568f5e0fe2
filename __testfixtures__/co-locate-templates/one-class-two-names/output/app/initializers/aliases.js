import UiPanel from '../components/ui-panel';

export default {
  name: 'aliases',
  initialize(application) {
    application.register('component:plain-panel', UiPanel);
  },
};
