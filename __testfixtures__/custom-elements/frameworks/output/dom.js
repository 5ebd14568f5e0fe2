const tab = document.createElement('k-tab');
tab.setAttribute('closed', '');
tab.closed = !tab.closed;
tab.addEventListener('k-close', go);
tab.closest(`k-tab:not([closed]) > ${child}`);
document.querySelectorAll('main k-tab').forEach((each) => each.toggleAttribute('closed'));
for (const each of document.querySelectorAll('k-tab')) each.closed = true;
document.querySelector('details').shut = true;
document.body.innerHTML = '<k-tab closed></k-tab>';
// <k-tab shut>
