export default function codes(diagnoses) {
  return diagnoses.filterBy('isActive').map(each => each.code);
}
