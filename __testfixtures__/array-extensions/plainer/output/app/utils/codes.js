import { get } from '@ember/object';

export default function codes(diagnoses) {
  return diagnoses.filter(diagnosis => get(diagnosis, 'isActive')).map(each => each.code);
}
