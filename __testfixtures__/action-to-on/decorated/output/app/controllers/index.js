import Controller from '@ember/controller';
import { action } from '@ember/object';

function logged(target, key, descriptor) {
  const { value } = descriptor;
  descriptor.value = function (...args) {
    LOG(`${this.title} ${key} got ${args.length}`);
    return value.apply(this, args);
  };
  return descriptor;
}

export default class IndexController extends Controller {
  title = 'Shop';

  @action @logged save() {}

  @logged plain() {}
}
