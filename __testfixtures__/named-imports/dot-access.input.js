import Component from '@ember/component';
import { computed } from '@ember/object';
import { run } from '@ember/runloop';

const { reads, not: negate } = computed;

export default class Panel extends Component {
  @computed.alias('user.name') name;
  @reads('user.id') id;
  @negate('isOpen') isClosed;
  @computed.ability('post') can;

  start(next) {
    run.next(this, next);
    run.call(null, run.bind(this, this.stop));
    if (!run.currentRunLoop) run.cancelTimers();
  }

  stop(run) {
    run.later();
  }
}
