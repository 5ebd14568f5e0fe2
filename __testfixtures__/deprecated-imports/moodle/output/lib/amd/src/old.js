import emit from '@moodle/lms/core/deprecated';

emit('core/old', {reason: 'No longer needed'});
