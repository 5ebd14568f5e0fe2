export const COLOCATION_REASONS = {
  'shared-template':
    'A template beside a class cannot be imported or found by name. Move what is shared into a component of its own, and run again.',
  'template-not-rendered':
    'Another template takes precedence over this one, or nothing renders it. Delete it, or move it beside its class if it is meant to be shown.',
  'chosen-layout':
    'A template beside the class takes precedence over any `layout`. Choose between components instead, and run again.',
  'subclass-template':
    'A subclass inherits a template that lies beside its parent. Put what the subclass renders beside it first, and run again.',
  'class-elsewhere':
    "The component's class is not in a file of its own here. Install the addons, or write a subclass in components/, and run again.",
  'styles-by-path':
    "ember-css-modules finds styles by the template's path. Move the template and its stylesheet beside the class together.",
  'template-in-script':
    'Ember 6 does not look this template up. Put it beside the class, or give it to the class with setComponentTemplate.',
  'build-too-old':
    'Upgrade to ember-cli-htmlbars 4.2, ember-cli-babel 7.11 and ember-cli 3.12 or later, and run again.',
};

export interface Obstacle {
  reason: keyof typeof COLOCATION_REASONS;
  message: string;
}
