import $ from 'jquery';

// Searches a component's element. With no selector, it gives that element.
export default function jQueryIn({ element }, selector) {
  if (!element) {
    return undefined;
  }

  return selector ? $(selector, element) : $(element);
}
