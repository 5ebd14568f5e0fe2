import {get} from '@ember/object';

// Only undefined gives way to the fallback. Unlike with ??, null is kept.
export default function getOrDefault(object, key, fallback) {
    const value = get(object, key);

    return value === undefined ? fallback : value;
}
