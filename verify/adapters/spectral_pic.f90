! A particle code with a discretisation of its own, in 1 to 3 dimensions: cubic B-spline shapes
! and a spectral field solve. The shapes smooth, so density and field are of order 2.
!
!     gfortran -O2 spectral_pic.f90 -o spectral_pic
!     hsgpic check --method other --degree 3 --density-order 2 --field-order 2 -- ./spectral_pic
!
! To check your own code, keep read_job, read_table and write_table.
program spectral_pic
  use, intrinsic :: iso_fortran_env, only: dp => real64
  implicit none

  real(dp), parameter :: pi = acos(-1.0_dp)
  character(*), parameter :: field_names(3) = [character(16) :: &
    'density,ex', 'density,ex,ey', 'density,ex,ey,ez']
  character(*), parameter :: particle_names(3) = [character(21) :: &
    'x,vx,weight', 'x,y,vx,vy,weight', 'x,y,z,vx,vy,vz,weight']

  character(4096) :: folder
  integer :: d, level, steps, step, s
  integer :: n(3) = 1  ! an axis beyond d has one node
  real(dp) :: length(3) = 1, b(3), charge, mass, dt
  real(dp), allocatable :: particles(:, :), probes(:, :), values(:, :)
  real(dp), allocatable :: nodal(:, :, :, :)  ! the density, then the field's components

  if (command_argument_count() /= 1) error stop 'usage: spectral_pic JOB'
  call get_command_argument(1, folder)
  call read_job()
  call read_table('particles.csv', 2*d + 1, particles)
  call read_table('probes.csv', d, probes)
  n(:d) = 2**level
  allocate (nodal(0:d, n(1), n(2), n(3)), values(0:d, size(probes, 2)))

  call deposit()
  call solve_field()
  do step = 1, steps  ! kick, drift, kick: x and v stay at the same time
    call kick(dt/2)
    do s = 1, size(particles, 2)
      particles(:d, s) = modulo(particles(:d, s) + dt*particles(d + 1:2*d, s), length(:d))
    end do
    call deposit()
    call solve_field()
    call kick(dt/2)
  end do

  do s = 1, size(probes, 2)
    values(:, s) = gather(probes(:, s))
  end do
  if (steps > 0) call write_table('final.csv', particle_names(d), particles)
  call write_table('fields.csv', field_names(d), values)

contains

  ! job.json has one key a line, and `dimension` comes before `length`.
  subroutine read_job()
    character(256) :: line, key, value
    integer :: unit, status, colon, protocol

    protocol = 0
    open (newunit=unit, file=trim(folder)//'/job.json', status='old', action='read')
    do
      read (unit, '(a)', iostat=status) line
      if (status /= 0) exit
      colon = index(line, ':')
      if (colon == 0) cycle
      read (line(:colon - 1), *) key
      value = line(colon + 1:)
      if (index(line, '[') > 0) value = line(index(line, '[') + 1:index(line, ']') - 1)
      select case (key)
      case ('protocol'); read (value, *) protocol
      case ('dimension'); read (value, *) d
      case ('length'); read (value, *) length(:d)
      case ('level'); read (value, *) level
      case ('charge'); read (value, *) charge
      case ('mass'); read (value, *) mass
      case ('magnetic_field'); read (value, *) b
      case ('dt'); read (value, *) dt
      case ('steps'); read (value, *) steps
      end select
    end do
    close (unit)
    if (protocol /= 1) error stop 'spectral_pic answers jobs of protocol 1'
  end subroutine

  subroutine read_table(name, columns, table)
    character(*), intent(in) :: name
    integer, intent(in) :: columns
    real(dp), allocatable, intent(out) :: table(:, :)
    integer :: unit, status, rows

    open (newunit=unit, file=trim(folder)//'/'//name, status='old', action='read')
    rows = -1  ! the header
    do
      read (unit, *, iostat=status)
      if (status /= 0) exit
      rows = rows + 1
    end do
    allocate (table(columns, rows))
    rewind (unit)
    read (unit, *)
    read (unit, *) table
    close (unit)
  end subroutine

  subroutine write_table(name, header, table)
    character(*), intent(in) :: name, header
    real(dp), intent(in) :: table(:, :)
    integer :: unit, row

    open (newunit=unit, file=trim(folder)//'/'//name, status='replace', action='write')
    write (unit, '(a)') trim(header)
    do row = 1, size(table, 2)
      write (unit, '(*(es24.16e3, :, ","))') table(:, row)
    end do
    close (unit)
  end subroutine

  ! The four nodes around x along each axis, and the B-spline's value at each.
  subroutine stencil(x, node, share, width)
    real(dp), intent(in) :: x(:)
    integer, intent(out) :: node(4, 3), width(3)
    real(dp), intent(out) :: share(4, 3)
    real(dp) :: position, t
    integer :: j

    node = 1
    share = 1
    width = 1
    do j = 1, d
      position = modulo(x(j), length(j))/length(j)*n(j)
      t = position - floor(position)
      width(j) = 4
      node(:, j) = 1 + modulo(floor(position) + [-1, 0, 1, 2], n(j))
      share(:, j) = [(1 - t)**3, 4 - 3*t**2*(2 - t), 4 - 3*(1 - t)**2*(1 + t), t**3]/6
    end do
  end subroutine

  subroutine deposit()
    integer :: node(4, 3), width(3), p, i, j, k
    real(dp) :: share(4, 3)

    nodal = 0
    do p = 1, size(particles, 2)
      call stencil(particles(:d, p), node, share, width)
      do k = 1, width(3)
        do j = 1, width(2)
          do i = 1, width(1)
            associate (density => nodal(0, node(i, 1), node(j, 2), node(k, 3)))
              density = density + particles(2*d + 1, p)*share(i, 1)*share(j, 2)*share(k, 3)
            end associate
          end do
        end do
      end do
    end do
    nodal = nodal/product(length/n)
  end subroutine

  function gather(x) result(here)
    real(dp), intent(in) :: x(:)
    real(dp) :: here(0:d), share(4, 3)
    integer :: node(4, 3), width(3), i, j, k

    call stencil(x, node, share, width)
    here = 0
    do k = 1, width(3)
      do j = 1, width(2)
        do i = 1, width(1)
          here = here + nodal(:, node(i, 1), node(j, 2), node(k, 3))* &
                 share(i, 1)*share(j, 2)*share(k, 3)
        end do
      end do
    end do
  end function

  ! E(k) = -i k q rho(k) / |k|^2. The background cancels k = 0.
  subroutine solve_field()
    complex(dp), allocatable :: density(:, :, :), field(:, :, :)
    real(dp) :: wave(3)
    integer :: axis, i, j, k

    allocate (density(n(1), n(2), n(3)), field(n(1), n(2), n(3)))
    density = cmplx(nodal(0, :, :, :), kind=dp)
    call transform(density, -1)
    do axis = 1, d
      do k = 1, n(3)
        do j = 1, n(2)
          do i = 1, n(1)
            wave = 2*pi/length*(modulo([i, j, k] - 1 + n/2, n) - n/2)
            field(i, j, k) = density(i, j, k)* &
                             cmplx(0, -charge*wave(axis)/max(sum(wave**2), tiny(pi)), dp)
          end do
        end do
      end do
      call transform(field, +1)
      nodal(axis, :, :, :) = real(field)/product(n)
    end do
  end subroutine

  subroutine transform(a, direction)
    complex(dp), intent(inout) :: a(:, :, :)
    integer, intent(in) :: direction
    complex(dp) :: roots(n(1)/2)
    integer :: i, j, k

    roots = exp(cmplx(0, direction*2*pi*[(i, i=0, n(1)/2 - 1)]/n(1), dp))
    do concurrent(j=1:n(2), k=1:n(3))
      call fft(a(:, j, k), roots)
    end do
    do concurrent(i=1:n(1), k=1:n(3))
      call fft(a(i, :, k), roots)
    end do
    do concurrent(i=1:n(1), j=1:n(2))
      call fft(a(i, j, :), roots)
    end do
  end subroutine

  ! Cooley and Tukey, for a power of two.
  pure recursive subroutine fft(a, roots)
    complex(dp), intent(inout) :: a(:)
    complex(dp), intent(in) :: roots(:)
    complex(dp) :: even(size(a)/2), odd(size(a)/2)

    if (size(a) == 1) return
    even = a(1::2)
    odd = a(2::2)
    call fft(even, roots(::2))
    call fft(odd, roots(::2))
    a(:size(even)) = even + roots*odd
    a(size(even) + 1:) = even - roots*odd
  end subroutine

  ! Boris: half of E, a rotation about B, half of E.
  subroutine kick(tau)
    real(dp), intent(in) :: tau
    real(dp) :: half, t(3), v(3), here(0:3)
    integer :: p

    half = charge/mass*tau/2
    t = half*b
    do p = 1, size(particles, 2)
      here = 0
      here(:d) = gather(particles(:d, p))
      v = half*here(1:)
      v(:d) = v(:d) + particles(d + 1:2*d, p)
      v = v + 2/(1 + sum(t**2))*cross(v + cross(v, t), t) + half*here(1:)
      particles(d + 1:2*d, p) = v(:d)
    end do
  end subroutine

  pure function cross(u, w)
    real(dp), intent(in) :: u(3), w(3)
    real(dp) :: cross(3)

    cross = [u(2)*w(3) - u(3)*w(2), u(3)*w(1) - u(1)*w(3), u(1)*w(2) - u(2)*w(1)]
  end function

end program
