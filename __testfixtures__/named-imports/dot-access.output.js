import Component from '@ember/component';
import { _cancelTimers, _getCurrentRunLoop, bind, next as emberNext, run } from '@ember/runloop';
import { alias, not as negate, reads } from '@ember/object/computed';
import { computed } from '@ember/object';

export default class Panel extends Component {
  @alias('user.name') name;
  @reads('user.id') id;
  @negate('isOpen') isClosed;
  @computed.ability('post') can;

  start(next) {
    emberNext(this, next);
    run.call(null, bind(this, this.stop));
    if (!_getCurrentRunLoop()) _cancelTimers();
  }

  stop(run) {
    run.later();
  }
}
