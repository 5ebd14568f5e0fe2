<k-tab onk-close={go}></k-tab>
