<abi-corpus version='2.1' soname='libhsgpic.so.1'>
  <elf-function-symbols>
    <elf-symbol name='hsg_annulus_box' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_annulus_point' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_box_validate' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_box_volume' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_domain_contains' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_domain_has_walls' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_domain_nodes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_domain_validate' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_engine_fast' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_engine_fast_in' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_engine_fast_path' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_engine_reference' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_engine_reference_in' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_error_set' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_habits_alloc' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_habits_declare' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_habits_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_habits_set_levels' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_habits_set_logarithms' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_habits_set_walls' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_manufactured_density' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_manufactured_draw' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_manufactured_field' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_manufactured_source' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_matrices_alloc' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_matrices_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_method_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_method_parse' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_particles_alloc' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_particles_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_population_draw' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_probes_alloc' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_probes_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_random_uniform' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_report_check' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_report_check_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_report_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_report_verdict' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_report_write' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_scheme_nodes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_scheme_validate' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_solver_alloc' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_solver_answer' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_solver_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_solver_scheme' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_surpluses' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_verdict_name' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_verify' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_verify_in_domains' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_verify_with_habits' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='hsg_wrap' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
  </elf-function-symbols>
  <abi-instr address-size='64' path='fast/engine.c' language='LANG_C11'>
    <type-decl name='bool' size-in-bits='8' id='type-id-1'/>
    <array-type-def dimensions='1' type-id='type-id-1' size-in-bits='24' id='type-id-2'>
      <subrange length='3' type-id='type-id-3' id='type-id-4'/>
    </array-type-def>
    <type-decl name='char' size-in-bits='8' id='type-id-5'/>
    <array-type-def dimensions='1' type-id='type-id-5' size-in-bits='8192' id='type-id-6'>
      <subrange length='1024' type-id='type-id-3' id='type-id-7'/>
    </array-type-def>
    <type-decl name='double' size-in-bits='64' id='type-id-8'/>
    <array-type-def dimensions='1' type-id='type-id-9' size-in-bits='192' id='type-id-10'>
      <subrange length='3' type-id='type-id-3' id='type-id-4'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-8' size-in-bits='128' id='type-id-11'>
      <subrange length='2' type-id='type-id-3' id='type-id-12'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-8' size-in-bits='192' id='type-id-13'>
      <subrange length='3' type-id='type-id-3' id='type-id-4'/>
    </array-type-def>
    <enum-decl name='hsg_domain_kind' naming-typedef-id='type-id-14' id='type-id-15'>
      <underlying-type type-id='type-id-16'/>
      <enumerator name='HSG_BOX' value='0'/>
      <enumerator name='HSG_ANNULUS' value='1'/>
    </enum-decl>
    <enum-decl name='hsg_method' naming-typedef-id='type-id-17' id='type-id-18'>
      <underlying-type type-id='type-id-16'/>
      <enumerator name='HSG_SPARSE' value='0'/>
      <enumerator name='HSG_FULL' value='1'/>
      <enumerator name='HSG_SGCT' value='2'/>
      <enumerator name='HSG_STD' value='3'/>
      <enumerator name='HSG_OTHER' value='4'/>
    </enum-decl>
    <enum-decl name='hsg_status' naming-typedef-id='type-id-19' id='type-id-20'>
      <underlying-type type-id='type-id-16'/>
      <enumerator name='HSG_OK' value='0'/>
      <enumerator name='HSG_INVALID' value='1'/>
      <enumerator name='HSG_NO_MEMORY' value='2'/>
      <enumerator name='HSG_NUMERICAL' value='3'/>
      <enumerator name='HSG_IO' value='4'/>
      <enumerator name='HSG_SOLVER_FAILED' value='5'/>
    </enum-decl>
    <enum-decl name='hsg_velocity_law' naming-typedef-id='type-id-21' id='type-id-22'>
      <underlying-type type-id='type-id-16'/>
      <enumerator name='HSG_MAXWELLIAN' value='0'/>
      <enumerator name='HSG_TWO_HUMPS' value='1'/>
    </enum-decl>
    <type-decl name='int' size-in-bits='32' id='type-id-23'/>
    <type-decl name='long int' size-in-bits='64' id='type-id-24'/>
    <class-decl name='hsg_box' size-in-bits='256' is-struct='yes' naming-typedef-id='type-id-25' visibility='default' id='type-id-26'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='dimension' type-id='type-id-23' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='length' type-id='type-id-13' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='hsg_diagnostics' size-in-bits='512' is-struct='yes' naming-typedef-id='type-id-27' visibility='default' id='type-id-28'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='step' type-id='type-id-29' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='time' type-id='type-id-8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='kinetic_energy' type-id='type-id-8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='field_energy' type-id='type-id-8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='charge' type-id='type-id-8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='momentum' type-id='type-id-13' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='hsg_domain' size-in-bits='192' is-struct='yes' naming-typedef-id='type-id-30' visibility='default' id='type-id-31'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='kind' type-id='type-id-14' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='walls' type-id='type-id-2' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='radius' type-id='type-id-11' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='hsg_engine' size-in-bits='384' is-struct='yes' visibility='default' id='type-id-32'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='name' type-id='type-id-33' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='context' type-id='type-id-34' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='open' type-id='type-id-35' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='answer' type-id='type-id-36' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='close' type-id='type-id-37' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='memory' type-id='type-id-38' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='hsg_error' size-in-bits='8192' is-struct='yes' naming-typedef-id='type-id-39' visibility='default' id='type-id-40'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='message' type-id='type-id-6' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='hsg_job' size-in-bits='448' is-struct='yes' naming-typedef-id='type-id-41' visibility='default' id='type-id-42'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='plasma' type-id='type-id-43' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='steps' type-id='type-id-29' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='probes' type-id='type-id-44' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='observer' type-id='type-id-45' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='ranks' type-id='type-id-46' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='hsg_manufactured' size-in-bits='448' is-struct='yes' naming-typedef-id='type-id-47' visibility='default' id='type-id-48'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='box' type-id='type-id-25' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='mean_density' type-id='type-id-8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='amplitude' type-id='type-id-8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='velocity' type-id='type-id-21' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='hsg_observer' size-in-bits='128' is-struct='yes' naming-typedef-id='type-id-45' visibility='default' id='type-id-49'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='observe' type-id='type-id-50' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='context' type-id='type-id-34' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='hsg_particles' size-in-bits='576' is-struct='yes' naming-typedef-id='type-id-51' visibility='default' id='type-id-52'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='count' type-id='type-id-53' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='x' type-id='type-id-10' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='v' type-id='type-id-10' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='weight' type-id='type-id-9' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='volume' type-id='type-id-9' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='hsg_plasma' size-in-bits='448' is-struct='yes' naming-typedef-id='type-id-54' visibility='default' id='type-id-55'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='species_count' type-id='type-id-53' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='species' type-id='type-id-56' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='magnetic_field' type-id='type-id-13' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='dt' type-id='type-id-8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='step' type-id='type-id-29' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='hsg_probes' size-in-bits='640' is-struct='yes' naming-typedef-id='type-id-57' visibility='default' id='type-id-58'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='count' type-id='type-id-53' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='x' type-id='type-id-10' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='species' type-id='type-id-53' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='density' type-id='type-id-9' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='potential' type-id='type-id-9' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='field' type-id='type-id-10' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='hsg_ranks' size-in-bits='128' is-struct='yes' naming-typedef-id='type-id-46' visibility='default' id='type-id-59'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='sum' type-id='type-id-60' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='context' type-id='type-id-34' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='hsg_scheme' size-in-bits='384' is-struct='yes' naming-typedef-id='type-id-61' visibility='default' id='type-id-62'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='method' type-id='type-id-17' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='box' type-id='type-id-25' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='level' type-id='type-id-23' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='352'>
        <var-decl name='degree' type-id='type-id-23' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='hsg_species' size-in-bits='768' is-struct='yes' naming-typedef-id='type-id-63' visibility='default' id='type-id-64'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='charge' type-id='type-id-8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='mass' type-id='type-id-8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='particles' type-id='type-id-51' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='704'>
        <var-decl name='source' type-id='type-id-65' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='__int64_t' type-id='type-id-24' id='type-id-66'/>
    <typedef-decl name='hsg_box' type-id='type-id-26' id='type-id-25'/>
    <typedef-decl name='hsg_diagnostics' type-id='type-id-28' id='type-id-27'/>
    <typedef-decl name='hsg_domain' type-id='type-id-31' id='type-id-30'/>
    <typedef-decl name='hsg_domain_kind' type-id='type-id-15' id='type-id-14'/>
    <typedef-decl name='hsg_engine' type-id='type-id-32' id='type-id-67'/>
    <typedef-decl name='hsg_error' type-id='type-id-40' id='type-id-39'/>
    <typedef-decl name='hsg_job' type-id='type-id-42' id='type-id-41'/>
    <typedef-decl name='hsg_manufactured' type-id='type-id-48' id='type-id-47'/>
    <typedef-decl name='hsg_method' type-id='type-id-18' id='type-id-17'/>
    <typedef-decl name='hsg_observer' type-id='type-id-49' id='type-id-45'/>
    <typedef-decl name='hsg_particles' type-id='type-id-52' id='type-id-51'/>
    <typedef-decl name='hsg_plasma' type-id='type-id-55' id='type-id-54'/>
    <typedef-decl name='hsg_probes' type-id='type-id-58' id='type-id-57'/>
    <typedef-decl name='hsg_ranks' type-id='type-id-59' id='type-id-46'/>
    <typedef-decl name='hsg_scheme' type-id='type-id-62' id='type-id-61'/>
    <typedef-decl name='hsg_species' type-id='type-id-64' id='type-id-63'/>
    <typedef-decl name='hsg_status' type-id='type-id-20' id='type-id-19'/>
    <typedef-decl name='hsg_velocity_law' type-id='type-id-22' id='type-id-21'/>
    <typedef-decl name='int64_t' type-id='type-id-66' id='type-id-29'/>
    <typedef-decl name='size_t' type-id='type-id-3' id='type-id-53'/>
    <type-decl name='unnamed-enum-underlying-type-32' is-anonymous='yes' size-in-bits='32' alignment-in-bits='32' id='type-id-16'/>
    <type-decl name='unsigned long int' size-in-bits='64' id='type-id-3'/>
    <pointer-type-def type-id='type-id-68' size-in-bits='64' id='type-id-50'/>
    <qualified-type-def type-id='type-id-5' const='yes' id='type-id-69'/>
    <pointer-type-def type-id='type-id-69' size-in-bits='64' id='type-id-33'/>
    <qualified-type-def type-id='type-id-27' const='yes' id='type-id-70'/>
    <pointer-type-def type-id='type-id-70' size-in-bits='64' id='type-id-71'/>
    <qualified-type-def type-id='type-id-30' const='yes' id='type-id-72'/>
    <pointer-type-def type-id='type-id-72' size-in-bits='64' id='type-id-73'/>
    <qualified-type-def type-id='type-id-67' const='yes' id='type-id-74'/>
    <pointer-type-def type-id='type-id-74' size-in-bits='64' id='type-id-75'/>
    <qualified-type-def type-id='type-id-41' const='yes' id='type-id-76'/>
    <pointer-type-def type-id='type-id-76' size-in-bits='64' id='type-id-77'/>
    <qualified-type-def type-id='type-id-47' const='yes' id='type-id-78'/>
    <pointer-type-def type-id='type-id-78' size-in-bits='64' id='type-id-65'/>
    <qualified-type-def type-id='type-id-61' const='yes' id='type-id-79'/>
    <pointer-type-def type-id='type-id-79' size-in-bits='64' id='type-id-80'/>
    <pointer-type-def type-id='type-id-81' size-in-bits='64' id='type-id-38'/>
    <pointer-type-def type-id='type-id-8' size-in-bits='64' id='type-id-9'/>
    <pointer-type-def type-id='type-id-39' size-in-bits='64' id='type-id-82'/>
    <pointer-type-def type-id='type-id-54' size-in-bits='64' id='type-id-43'/>
    <pointer-type-def type-id='type-id-57' size-in-bits='64' id='type-id-44'/>
    <pointer-type-def type-id='type-id-63' size-in-bits='64' id='type-id-56'/>
    <pointer-type-def type-id='type-id-83' size-in-bits='64' id='type-id-36'/>
    <pointer-type-def type-id='type-id-84' size-in-bits='64' id='type-id-35'/>
    <pointer-type-def type-id='type-id-85' size-in-bits='64' id='type-id-37'/>
    <pointer-type-def type-id='type-id-86' size-in-bits='64' id='type-id-60'/>
    <pointer-type-def type-id='type-id-87' size-in-bits='64' id='type-id-34'/>
    <pointer-type-def type-id='type-id-34' size-in-bits='64' id='type-id-88'/>
    <type-decl name='void' id='type-id-87'/>
    <function-decl name='hsg_engine_fast' mangled-name='hsg_engine_fast' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_engine_fast'>
      <return type-id='type-id-75'/>
    </function-decl>
    <function-decl name='hsg_engine_fast_in' mangled-name='hsg_engine_fast_in' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_engine_fast_in'>
      <parameter type-id='type-id-73'/>
      <return type-id='type-id-67'/>
    </function-decl>
    <function-type size-in-bits='64' id='type-id-68'>
      <parameter type-id='type-id-34'/>
      <parameter type-id='type-id-71'/>
      <return type-id='type-id-1'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-81'>
      <parameter type-id='type-id-80'/>
      <return type-id='type-id-8'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-83'>
      <parameter type-id='type-id-34'/>
      <parameter type-id='type-id-80'/>
      <parameter type-id='type-id-77'/>
      <parameter type-id='type-id-82'/>
      <return type-id='type-id-19'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-84'>
      <parameter type-id='type-id-34'/>
      <parameter type-id='type-id-80'/>
      <parameter type-id='type-id-88'/>
      <parameter type-id='type-id-82'/>
      <return type-id='type-id-19'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-85'>
      <parameter type-id='type-id-34'/>
      <return type-id='type-id-87'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-86'>
      <parameter type-id='type-id-34'/>
      <parameter type-id='type-id-9'/>
      <parameter type-id='type-id-53'/>
      <return type-id='type-id-87'/>
    </function-type>
  </abi-instr>
  <abi-instr address-size='64' path='fast/kernels.c' language='LANG_C11'>
    <pointer-type-def type-id='type-id-33' size-in-bits='64' id='type-id-89'/>
    <function-decl name='hsg_engine_fast_path' mangled-name='hsg_engine_fast_path' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_engine_fast_path'>
      <parameter type-id='type-id-89'/>
      <parameter type-id='type-id-82'/>
      <return type-id='type-id-19'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='ref/annulus.c' language='LANG_C11'>
    <qualified-type-def type-id='type-id-8' const='yes' id='type-id-90'/>
    <pointer-type-def type-id='type-id-90' size-in-bits='64' id='type-id-91'/>
    <function-decl name='hsg_annulus_box' mangled-name='hsg_annulus_box' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_annulus_box'>
      <parameter type-id='type-id-73'/>
      <return type-id='type-id-25'/>
    </function-decl>
    <function-decl name='hsg_annulus_point' mangled-name='hsg_annulus_point' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_annulus_point'>
      <parameter type-id='type-id-73'/>
      <parameter type-id='type-id-91'/>
      <parameter type-id='type-id-9'/>
      <return type-id='type-id-87'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='ref/box.c' language='LANG_C11'>
    <qualified-type-def type-id='type-id-25' const='yes' id='type-id-92'/>
    <pointer-type-def type-id='type-id-92' size-in-bits='64' id='type-id-93'/>
    <function-decl name='hsg_box_validate' mangled-name='hsg_box_validate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_box_validate'>
      <parameter type-id='type-id-93'/>
      <parameter type-id='type-id-82'/>
      <return type-id='type-id-19'/>
    </function-decl>
    <function-decl name='hsg_box_volume' mangled-name='hsg_box_volume' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_box_volume'>
      <parameter type-id='type-id-93'/>
      <return type-id='type-id-8'/>
    </function-decl>
    <function-decl name='hsg_wrap' mangled-name='hsg_wrap' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_wrap'>
      <parameter type-id='type-id-8'/>
      <parameter type-id='type-id-8'/>
      <return type-id='type-id-8'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='ref/domain.c' language='LANG_C11'>
    <typedef-decl name='__uint64_t' type-id='type-id-3' id='type-id-94'/>
    <typedef-decl name='uint64_t' type-id='type-id-94' id='type-id-95'/>
    <function-decl name='hsg_domain_has_walls' mangled-name='hsg_domain_has_walls' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_domain_has_walls'>
      <parameter type-id='type-id-73'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='hsg_domain_contains' mangled-name='hsg_domain_contains' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_domain_contains'>
      <parameter type-id='type-id-73'/>
      <parameter type-id='type-id-93'/>
      <parameter type-id='type-id-91'/>
      <return type-id='type-id-1'/>
    </function-decl>
    <function-decl name='hsg_domain_nodes' mangled-name='hsg_domain_nodes' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_domain_nodes'>
      <parameter type-id='type-id-73'/>
      <parameter type-id='type-id-80'/>
      <return type-id='type-id-95'/>
    </function-decl>
    <function-decl name='hsg_domain_validate' mangled-name='hsg_domain_validate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_domain_validate'>
      <parameter type-id='type-id-73'/>
      <parameter type-id='type-id-80'/>
      <parameter type-id='type-id-82'/>
      <return type-id='type-id-19'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='ref/engine.c' language='LANG_C11'>
    <function-decl name='hsg_engine_reference' mangled-name='hsg_engine_reference' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_engine_reference'>
      <return type-id='type-id-75'/>
    </function-decl>
    <function-decl name='hsg_engine_reference_in' mangled-name='hsg_engine_reference_in' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_engine_reference_in'>
      <parameter type-id='type-id-73'/>
      <return type-id='type-id-67'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='ref/manufactured.c' language='LANG_C11'>
    <qualified-type-def type-id='type-id-63' const='yes' id='type-id-96'/>
    <pointer-type-def type-id='type-id-96' size-in-bits='64' id='type-id-97'/>
    <function-decl name='hsg_manufactured_density' mangled-name='hsg_manufactured_density' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_manufactured_density'>
      <parameter type-id='type-id-65'/>
      <parameter type-id='type-id-91'/>
      <parameter type-id='type-id-8'/>
      <return type-id='type-id-8'/>
    </function-decl>
    <function-decl name='hsg_manufactured_field' mangled-name='hsg_manufactured_field' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_manufactured_field'>
      <parameter type-id='type-id-65'/>
      <parameter type-id='type-id-91'/>
      <parameter type-id='type-id-8'/>
      <parameter type-id='type-id-9'/>
      <return type-id='type-id-87'/>
    </function-decl>
    <function-decl name='hsg_manufactured_source' mangled-name='hsg_manufactured_source' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_manufactured_source'>
      <parameter type-id='type-id-97'/>
      <parameter type-id='type-id-91'/>
      <parameter type-id='type-id-91'/>
      <parameter type-id='type-id-91'/>
      <parameter type-id='type-id-8'/>
      <return type-id='type-id-8'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='ref/matrices.c' language='LANG_C11'>
    <class-decl name='hsg_matrices' size-in-bits='384' is-struct='yes' naming-typedef-id='type-id-98' visibility='default' id='type-id-99'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='size' type-id='type-id-53' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='count' type-id='type-id-53' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='row' type-id='type-id-100' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='column' type-id='type-id-100' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='mass' type-id='type-id-9' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='stiffness' type-id='type-id-9' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='hsg_matrices' type-id='type-id-99' id='type-id-98'/>
    <pointer-type-def type-id='type-id-98' size-in-bits='64' id='type-id-101'/>
    <pointer-type-def type-id='type-id-29' size-in-bits='64' id='type-id-100'/>
    <function-decl name='hsg_matrices_alloc' mangled-name='hsg_matrices_alloc' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_matrices_alloc'>
      <parameter type-id='type-id-101'/>
      <parameter type-id='type-id-80'/>
      <parameter type-id='type-id-82'/>
      <return type-id='type-id-19'/>
    </function-decl>
    <function-decl name='hsg_matrices_free' mangled-name='hsg_matrices_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_matrices_free'>
      <parameter type-id='type-id-101'/>
      <return type-id='type-id-87'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='ref/particles.c' language='LANG_C11'>
    <enum-decl name='hsg_storage' naming-typedef-id='type-id-102' id='type-id-103'>
      <underlying-type type-id='type-id-16'/>
      <enumerator name='HSG_AT_REST' value='0'/>
      <enumerator name='HSG_MOVING' value='1'/>
      <enumerator name='HSG_WITH_SOURCE' value='2'/>
    </enum-decl>
    <typedef-decl name='hsg_storage' type-id='type-id-103' id='type-id-102'/>
    <pointer-type-def type-id='type-id-51' size-in-bits='64' id='type-id-104'/>
    <function-decl name='hsg_particles_alloc' mangled-name='hsg_particles_alloc' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_particles_alloc'>
      <parameter type-id='type-id-104'/>
      <parameter type-id='type-id-23'/>
      <parameter type-id='type-id-53'/>
      <parameter type-id='type-id-102'/>
      <parameter type-id='type-id-82'/>
      <return type-id='type-id-19'/>
    </function-decl>
    <function-decl name='hsg_particles_free' mangled-name='hsg_particles_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_particles_free'>
      <parameter type-id='type-id-104'/>
      <return type-id='type-id-87'/>
    </function-decl>
    <function-decl name='hsg_probes_alloc' mangled-name='hsg_probes_alloc' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_probes_alloc'>
      <parameter type-id='type-id-44'/>
      <parameter type-id='type-id-23'/>
      <parameter type-id='type-id-53'/>
      <parameter type-id='type-id-82'/>
      <return type-id='type-id-19'/>
    </function-decl>
    <function-decl name='hsg_probes_free' mangled-name='hsg_probes_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_probes_free'>
      <parameter type-id='type-id-44'/>
      <return type-id='type-id-87'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='ref/sampling.c' language='LANG_C11'>
    <enum-decl name='hsg_placement' naming-typedef-id='type-id-105' id='type-id-106'>
      <underlying-type type-id='type-id-16'/>
      <enumerator name='HSG_EQUAL_WEIGHTS' value='0'/>
      <enumerator name='HSG_UNIFORM_POSITIONS' value='1'/>
    </enum-decl>
    <enum-decl name='hsg_sampling' naming-typedef-id='type-id-107' id='type-id-108'>
      <underlying-type type-id='type-id-16'/>
      <enumerator name='HSG_RANDOM' value='0'/>
      <enumerator name='HSG_QUIET' value='1'/>
    </enum-decl>
    <class-decl name='hsg_beam' size-in-bits='448' is-struct='yes' naming-typedef-id='type-id-109' visibility='default' id='type-id-110'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='fraction' type-id='type-id-8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='drift' type-id='type-id-13' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='thermal_speed' type-id='type-id-13' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='hsg_draw' size-in-bits='320' is-struct='yes' naming-typedef-id='type-id-111' visibility='default' id='type-id-112'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='sampling' type-id='type-id-107' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='seed' type-id='type-id-95' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='stream' type-id='type-id-95' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='total' type-id='type-id-53' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='first' type-id='type-id-53' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='hsg_function' size-in-bits='128' is-struct='yes' naming-typedef-id='type-id-113' visibility='default' id='type-id-114'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='at' type-id='type-id-115' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='context' type-id='type-id-34' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='hsg_population' size-in-bits='576' is-struct='yes' naming-typedef-id='type-id-116' visibility='default' id='type-id-117'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='box' type-id='type-id-25' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='density' type-id='type-id-113' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='placement' type-id='type-id-105' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='beam_count' type-id='type-id-53' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='beams' type-id='type-id-118' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='hsg_beam' type-id='type-id-110' id='type-id-109'/>
    <typedef-decl name='hsg_draw' type-id='type-id-112' id='type-id-111'/>
    <typedef-decl name='hsg_function' type-id='type-id-114' id='type-id-113'/>
    <typedef-decl name='hsg_placement' type-id='type-id-106' id='type-id-105'/>
    <typedef-decl name='hsg_population' type-id='type-id-117' id='type-id-116'/>
    <typedef-decl name='hsg_sampling' type-id='type-id-108' id='type-id-107'/>
    <qualified-type-def type-id='type-id-109' const='yes' id='type-id-119'/>
    <pointer-type-def type-id='type-id-119' size-in-bits='64' id='type-id-118'/>
    <qualified-type-def type-id='type-id-111' const='yes' id='type-id-120'/>
    <pointer-type-def type-id='type-id-120' size-in-bits='64' id='type-id-121'/>
    <qualified-type-def type-id='type-id-116' const='yes' id='type-id-122'/>
    <pointer-type-def type-id='type-id-122' size-in-bits='64' id='type-id-123'/>
    <pointer-type-def type-id='type-id-124' size-in-bits='64' id='type-id-115'/>
    <function-decl name='hsg_population_draw' mangled-name='hsg_population_draw' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_population_draw'>
      <parameter type-id='type-id-123'/>
      <parameter type-id='type-id-121'/>
      <parameter type-id='type-id-104'/>
      <parameter type-id='type-id-82'/>
      <return type-id='type-id-19'/>
    </function-decl>
    <function-decl name='hsg_manufactured_draw' mangled-name='hsg_manufactured_draw' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_manufactured_draw'>
      <parameter type-id='type-id-65'/>
      <parameter type-id='type-id-121'/>
      <parameter type-id='type-id-104'/>
      <parameter type-id='type-id-82'/>
      <return type-id='type-id-19'/>
    </function-decl>
    <function-type size-in-bits='64' id='type-id-124'>
      <parameter type-id='type-id-34'/>
      <parameter type-id='type-id-91'/>
      <return type-id='type-id-8'/>
    </function-type>
  </abi-instr>
  <abi-instr address-size='64' path='ref/scheme.c' language='LANG_C11'>
    <pointer-type-def type-id='type-id-17' size-in-bits='64' id='type-id-125'/>
    <function-decl name='hsg_method_name' mangled-name='hsg_method_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_method_name'>
      <parameter type-id='type-id-17'/>
      <return type-id='type-id-33'/>
    </function-decl>
    <function-decl name='hsg_method_parse' mangled-name='hsg_method_parse' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_method_parse'>
      <parameter type-id='type-id-33'/>
      <parameter type-id='type-id-125'/>
      <parameter type-id='type-id-82'/>
      <return type-id='type-id-19'/>
    </function-decl>
    <function-decl name='hsg_scheme_validate' mangled-name='hsg_scheme_validate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_scheme_validate'>
      <parameter type-id='type-id-80'/>
      <parameter type-id='type-id-82'/>
      <return type-id='type-id-19'/>
    </function-decl>
    <function-decl name='hsg_scheme_nodes' mangled-name='hsg_scheme_nodes' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_scheme_nodes'>
      <parameter type-id='type-id-80'/>
      <return type-id='type-id-95'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='ref/solver.c' language='LANG_C11'>
    <function-decl name='hsg_solver_alloc' mangled-name='hsg_solver_alloc' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_solver_alloc'>
      <parameter type-id='type-id-75'/>
      <parameter type-id='type-id-80'/>
      <parameter type-id='type-id-82'/>
      <return type-id='type-id-19'/>
    </function-decl>
    <function-decl name='hsg_solver_free' mangled-name='hsg_solver_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_solver_free'>
      <return type-id='type-id-87'/>
    </function-decl>
    <function-decl name='hsg_solver_scheme' mangled-name='hsg_solver_scheme' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_solver_scheme'>
      <return type-id='type-id-80'/>
    </function-decl>
    <function-decl name='hsg_solver_answer' mangled-name='hsg_solver_answer' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_solver_answer'>
      <parameter type-id='type-id-77'/>
      <parameter type-id='type-id-82'/>
      <return type-id='type-id-19'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='ref/status.c' language='LANG_C11'>
    <type-decl name='variadic parameter type' id='type-id-126'/>
    <function-decl name='hsg_error_set' mangled-name='hsg_error_set' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_error_set'>
      <parameter type-id='type-id-82'/>
      <parameter type-id='type-id-33'/>
      <parameter is-variadic='yes'/>
      <return type-id='type-id-87'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='ref/surplus.c' language='LANG_C11'>
    <array-type-def dimensions='1' type-id='type-id-23' size-in-bits='96' id='type-id-127'>
      <subrange length='3' type-id='type-id-3' id='type-id-4'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-53' size-in-bits='192' id='type-id-128'>
      <subrange length='3' type-id='type-id-3' id='type-id-4'/>
    </array-type-def>
    <class-decl name='hsg_surplus' size-in-bits='448' is-struct='yes' naming-typedef-id='type-id-129' visibility='default' id='type-id-130'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='level' type-id='type-id-127' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='index' type-id='type-id-128' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='density' type-id='type-id-8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='potential' type-id='type-id-8' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='hsg_surplus' type-id='type-id-130' id='type-id-129'/>
    <pointer-type-def type-id='type-id-129' size-in-bits='64' id='type-id-131'/>
    <function-decl name='hsg_surpluses' mangled-name='hsg_surpluses' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_surpluses'>
      <parameter type-id='type-id-80'/>
      <parameter type-id='type-id-97'/>
      <parameter type-id='type-id-131'/>
      <parameter type-id='type-id-82'/>
      <return type-id='type-id-19'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='ref/uniform.c' language='LANG_C11'>
    <function-decl name='hsg_random_uniform' mangled-name='hsg_random_uniform' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_random_uniform'>
      <parameter type-id='type-id-95'/>
      <parameter type-id='type-id-95'/>
      <parameter type-id='type-id-95'/>
      <return type-id='type-id-8'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='verify/report/report.c' language='LANG_C11'>
    <array-type-def dimensions='1' type-id='type-id-5' size-in-bits='1024' id='type-id-132'>
      <subrange length='128' type-id='type-id-3' id='type-id-133'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-5' size-in-bits='16384' id='type-id-134'>
      <subrange length='2048' type-id='type-id-3' id='type-id-135'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-5' size-in-bits='2048' id='type-id-136'>
      <subrange length='256' type-id='type-id-3' id='type-id-137'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='type-id-5' size-in-bits='4096' id='type-id-138'>
      <subrange length='512' type-id='type-id-3' id='type-id-139'/>
    </array-type-def>
    <enum-decl name='hsg_verdict' naming-typedef-id='type-id-140' id='type-id-141'>
      <underlying-type type-id='type-id-16'/>
      <enumerator name='HSG_VERDICT_INCONCLUSIVE' value='0'/>
      <enumerator name='HSG_VERDICT_PASS' value='1'/>
      <enumerator name='HSG_VERDICT_FAIL' value='2'/>
      <enumerator name='HSG_VERDICT_SKIPPED' value='3'/>
    </enum-decl>
    <class-decl name='hsg_check' size-in-bits='23936' is-struct='yes' naming-typedef-id='type-id-142' visibility='default' id='type-id-143'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='id' type-id='type-id-132' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1024'>
        <var-decl name='verdict' type-id='type-id-140' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1088'>
        <var-decl name='measured' type-id='type-id-8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1152'>
        <var-decl name='expected' type-id='type-id-8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1216'>
        <var-decl name='low' type-id='type-id-8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1280'>
        <var-decl name='high' type-id='type-id-8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1344'>
        <var-decl name='tolerance' type-id='type-id-136' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='3392'>
        <var-decl name='note' type-id='type-id-138' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='7488'>
        <var-decl name='diagnosis' type-id='type-id-134' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='23872'>
        <var-decl name='drift' type-id='type-id-8' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='hsg_check' type-id='type-id-143' id='type-id-142'/>
    <typedef-decl name='hsg_verdict' type-id='type-id-141' id='type-id-140'/>
    <qualified-type-def type-id='type-id-142' const='yes' id='type-id-144'/>
    <pointer-type-def type-id='type-id-144' size-in-bits='64' id='type-id-145'/>
    <function-decl name='hsg_report_free' mangled-name='hsg_report_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_report_free'>
      <return type-id='type-id-87'/>
    </function-decl>
    <function-decl name='hsg_report_check_count' mangled-name='hsg_report_check_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_report_check_count'>
      <return type-id='type-id-53'/>
    </function-decl>
    <function-decl name='hsg_report_check' mangled-name='hsg_report_check' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_report_check'>
      <parameter type-id='type-id-53'/>
      <return type-id='type-id-145'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='verify/report/verdict.c' language='LANG_C11'>
    <function-decl name='hsg_verdict_name' mangled-name='hsg_verdict_name' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_verdict_name'>
      <parameter type-id='type-id-140'/>
      <return type-id='type-id-33'/>
    </function-decl>
    <function-decl name='hsg_report_verdict' mangled-name='hsg_report_verdict' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_report_verdict'>
      <return type-id='type-id-140'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='verify/report/write.c' language='LANG_C11'>
    <function-decl name='hsg_report_write' mangled-name='hsg_report_write' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_report_write'>
      <parameter type-id='type-id-33'/>
      <parameter type-id='type-id-82'/>
      <return type-id='type-id-19'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='verify/suite/run.c' language='LANG_C11'>
    <enum-decl name='hsg_profile' naming-typedef-id='type-id-146' id='type-id-147'>
      <underlying-type type-id='type-id-16'/>
      <enumerator name='HSG_QUICK' value='0'/>
      <enumerator name='HSG_FULL_PROFILE' value='1'/>
    </enum-decl>
    <class-decl name='hsg_progress' size-in-bits='128' is-struct='yes' naming-typedef-id='type-id-148' visibility='default' id='type-id-149'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='tell' type-id='type-id-150' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='context' type-id='type-id-34' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='hsg_subject' size-in-bits='320' is-struct='yes' naming-typedef-id='type-id-151' visibility='default' id='type-id-152'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='method' type-id='type-id-17' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='dimension' type-id='type-id-23' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='degree' type-id='type-id-23' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='density_order' type-id='type-id-8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='field_order' type-id='type-id-8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='no_field' type-id='type-id-1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='264'>
        <var-decl name='no_steps' type-id='type-id-1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='272'>
        <var-decl name='no_magnetic_field' type-id='type-id-1' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='hsg_verify_options' size-in-bits='576' is-struct='yes' naming-typedef-id='type-id-153' visibility='default' id='type-id-154'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='engine' type-id='type-id-75' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='subject' type-id='type-id-155' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='profile' type-id='type-id-146' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='seed' type-id='type-id-95' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='pattern_count' type-id='type-id-53' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='patterns' type-id='type-id-156' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='parallel' type-id='type-id-1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='392'>
        <var-decl name='stop_at_failure' type-id='type-id-1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='progress' type-id='type-id-148' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='hsg_engine_maker' type-id='type-id-157' id='type-id-158'/>
    <typedef-decl name='hsg_profile' type-id='type-id-147' id='type-id-146'/>
    <typedef-decl name='hsg_progress' type-id='type-id-149' id='type-id-148'/>
    <typedef-decl name='hsg_subject' type-id='type-id-152' id='type-id-151'/>
    <typedef-decl name='hsg_verify_options' type-id='type-id-154' id='type-id-153'/>
    <qualified-type-def type-id='type-id-33' const='yes' id='type-id-159'/>
    <pointer-type-def type-id='type-id-159' size-in-bits='64' id='type-id-156'/>
    <qualified-type-def type-id='type-id-151' const='yes' id='type-id-160'/>
    <pointer-type-def type-id='type-id-160' size-in-bits='64' id='type-id-155'/>
    <qualified-type-def type-id='type-id-153' const='yes' id='type-id-161'/>
    <pointer-type-def type-id='type-id-161' size-in-bits='64' id='type-id-162'/>
    <pointer-type-def type-id='type-id-158' size-in-bits='64' id='type-id-163'/>
    <pointer-type-def type-id='type-id-164' size-in-bits='64' id='type-id-150'/>
    <function-decl name='hsg_verify' mangled-name='hsg_verify' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_verify'>
      <parameter type-id='type-id-162'/>
      <parameter type-id='type-id-82'/>
      <return type-id='type-id-19'/>
    </function-decl>
    <function-decl name='hsg_verify_with_habits' mangled-name='hsg_verify_with_habits' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_verify_with_habits'>
      <parameter type-id='type-id-162'/>
      <parameter type-id='type-id-82'/>
      <return type-id='type-id-19'/>
    </function-decl>
    <function-decl name='hsg_verify_in_domains' mangled-name='hsg_verify_in_domains' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_verify_in_domains'>
      <parameter type-id='type-id-162'/>
      <parameter type-id='type-id-163'/>
      <parameter type-id='type-id-82'/>
      <return type-id='type-id-19'/>
    </function-decl>
    <function-type size-in-bits='64' id='type-id-164'>
      <parameter type-id='type-id-34'/>
      <parameter type-id='type-id-53'/>
      <parameter type-id='type-id-53'/>
      <parameter type-id='type-id-33'/>
      <return type-id='type-id-87'/>
    </function-type>
    <function-type size-in-bits='64' id='type-id-157'>
      <parameter type-id='type-id-73'/>
      <return type-id='type-id-67'/>
    </function-type>
  </abi-instr>
  <abi-instr address-size='64' path='verify/trial/habits.c' language='LANG_C11'>
    <enum-decl name='hsg_habit' naming-typedef-id='type-id-165' id='type-id-166'>
      <underlying-type type-id='type-id-16'/>
      <enumerator name='HSG_HABIT_SINGLE_PRECISION' value='0'/>
      <enumerator name='HSG_HABIT_SQUARE_CELLS' value='1'/>
      <enumerator name='HSG_HABIT_EQUAL_WEIGHTS' value='2'/>
      <enumerator name='HSG_HABIT_POSITIVE_WEIGHTS' value='3'/>
      <enumerator name='HSG_HABIT_STAGGERED_VELOCITIES' value='4'/>
      <enumerator name='HSG_HABIT_REORDERS_PARTICLES' value='5'/>
    </enum-decl>
    <typedef-decl name='hsg_habit' type-id='type-id-166' id='type-id-165'/>
    <function-decl name='hsg_habits_alloc' mangled-name='hsg_habits_alloc' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_habits_alloc'>
      <parameter type-id='type-id-82'/>
      <return type-id='type-id-19'/>
    </function-decl>
    <function-decl name='hsg_habits_free' mangled-name='hsg_habits_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_habits_free'>
      <return type-id='type-id-87'/>
    </function-decl>
    <function-decl name='hsg_habits_declare' mangled-name='hsg_habits_declare' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_habits_declare'>
      <parameter type-id='type-id-165'/>
      <parameter type-id='type-id-82'/>
      <return type-id='type-id-19'/>
    </function-decl>
    <function-decl name='hsg_habits_set_levels' mangled-name='hsg_habits_set_levels' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_habits_set_levels'>
      <parameter type-id='type-id-23'/>
      <parameter type-id='type-id-23'/>
      <parameter type-id='type-id-82'/>
      <return type-id='type-id-19'/>
    </function-decl>
    <function-decl name='hsg_habits_set_logarithms' mangled-name='hsg_habits_set_logarithms' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_habits_set_logarithms'>
      <parameter type-id='type-id-23'/>
      <parameter type-id='type-id-82'/>
      <return type-id='type-id-19'/>
    </function-decl>
    <function-decl name='hsg_habits_set_walls' mangled-name='hsg_habits_set_walls' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='hsg_habits_set_walls'>
      <parameter type-id='type-id-33'/>
      <parameter type-id='type-id-82'/>
      <return type-id='type-id-19'/>
    </function-decl>
  </abi-instr>
</abi-corpus>
