<k-tab onk-shut={go}></k-tab>
