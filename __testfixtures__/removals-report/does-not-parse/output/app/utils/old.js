list.addArrayObserver(;
