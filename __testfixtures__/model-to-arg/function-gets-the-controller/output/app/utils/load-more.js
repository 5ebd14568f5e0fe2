export default function loadMore(controller) {
  controller.set('model', { name: 'second' });
}
