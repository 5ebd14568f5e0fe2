import deprecated from 'core/deprecated';

export const shorten = (text, length) => text.slice(0, length);
export const cut = (text, length) => {
    deprecated('cut', {replacement: 'shorten', since: '5.2', mdl: 'MDL-1'});
    return shorten(text, length);
};
export const trim = (text, options) => {
    deprecated('trim', {replacement: 'core/text::shorten', since: '5.2'});
    return shorten(text, options.length);
};
export const gone = (text, length) => {
    deprecated('gone', {replacement: 'shorten', final: true});
    return shorten(text, length);
};
