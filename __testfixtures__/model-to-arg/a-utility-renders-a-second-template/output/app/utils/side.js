export default function (route) {
  route.render('sidebar', { into: 'post', outlet: 'side' });
}
