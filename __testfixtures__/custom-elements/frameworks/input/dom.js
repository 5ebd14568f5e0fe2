const tab = document.createElement('k-tab');
tab.setAttribute('shut', '');
tab.shut = !tab.shut;
tab.addEventListener('k-shut', go);
tab.closest(`k-tab:not([shut]) > ${child}`);
document.querySelectorAll('main k-tab').forEach((each) => each.toggleAttribute('shut'));
for (const each of document.querySelectorAll('k-tab')) each.shut = true;
document.querySelector('details').shut = true;
document.body.innerHTML = '<k-tab shut></k-tab>';
// <k-tab shut>
