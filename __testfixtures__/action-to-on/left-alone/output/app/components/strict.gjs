<template><button {{action "save"}}></button></template>
